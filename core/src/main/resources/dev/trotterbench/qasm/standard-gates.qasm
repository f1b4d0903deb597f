// The gates that a file may use without defining them, each up to a global phase. They rest on
// h, s, sdg, x, y, z, cx, rx, ry, rz and U, which are built in.

gate id a { }
gate i a { }
gate u0(duration) a { }
gate u(theta, phi, lambda) a { U(theta, phi, lambda) a; }
gate u3(theta, phi, lambda) a { U(theta, phi, lambda) a; }
gate u2(phi, lambda) a { U(pi/2, phi, lambda) a; }
gate u1(lambda) a { rz(lambda) a; }
gate p(lambda) a { rz(lambda) a; }
gate phase(lambda) a { rz(lambda) a; }
gate t a { rz(pi/4) a; }
gate tdg a { rz(-pi/4) a; }
gate sx a { rx(pi/2) a; }
gate sxdg a { rx(-pi/2) a; }
gate r(theta, phi) a { U(theta, phi - pi/2, pi/2 - phi) a; }

gate CX a, b { cx a, b; }
gate cnot a, b { cx a, b; }
gate cz a, b { h b; cx a, b; h b; }
gate cy a, b { sdg b; cx a, b; s b; }
gate ch a, b { ry(pi/4) b; cx a, b; ry(-pi/4) b; }
gate ecr a, b { s a; sx b; cx a, b; x a; }
gate dcx a, b { cx a, b; cx b, a; }
gate swap a, b { dcx a, b; cx a, b; }
gate iswap a, b { s a; s b; h a; dcx a, b; h b; }

gate rzz(theta) a, b { cx a, b; rz(theta) b; cx a, b; }
gate rxx(theta) a, b { cx a, b; rx(theta) a; cx a, b; }
gate ryy(theta) a, b { sdg a; sdg b; rxx(theta) a, b; s a; s b; }
gate rzx(theta) a, b { h b; rzz(theta) a, b; h b; }
gate xx_plus_yy(theta, beta) a, b {
  rz(beta) a; sx a; sx b; cx a, b; rx(theta/2) a; rz(theta/2) b; cx a, b; sxdg a; sxdg b; rz(-beta) a;
}
gate xx_minus_yy(theta, beta) a, b { x a; xx_plus_yy(theta, -beta) b, a; x a; }

gate crz(theta) a, b { rz(theta/2) b; rzz(-theta/2) a, b; }
gate crx(theta) a, b { h b; crz(theta) a, b; h b; }
gate cry(theta) a, b { sx b; crz(theta) a, b; sxdg b; }
gate cp(lambda) a, b { rz(lambda/2) a; crz(lambda) a, b; }
gate cphase(lambda) a, b { cp(lambda) a, b; }
gate cu1(lambda) a, b { cp(lambda) a, b; }
gate cs a, b { cp(pi/2) a, b; }
gate csdg a, b { cp(-pi/2) a, b; }
gate csx a, b { h b; cs a, b; h b; }
gate cu3(theta, phi, lambda) a, b {
  rz((lambda + phi)/2) a; rz((lambda - phi)/2) b;
  cx a, b; U(-theta/2, 0, -(phi + lambda)/2) b; cx a, b; U(theta/2, phi, 0) b;
}
gate cu(theta, phi, lambda, gamma) a, b { rz(gamma) a; cu3(theta, phi, lambda) a, b; }

// A phase with several controls: a rotation about each parity of the qubits, in Gray-code order.
gate _ccp(lambda) a, b, c {
  cp(lambda/2) a, b; rz(lambda/4) c; cx b, c; rz(-lambda/4) c; cx a, c;
  rz(lambda/4) c; cx b, c; rz(-lambda/4) c; cx a, c;
}
gate _c3p(lambda) a, b, c, d {
  _ccp(lambda/2) a, b, c;
  rz(lambda/8) d; cx c, d; rz(-lambda/8) d; cx b, d; rz(lambda/8) d; cx c, d; rz(-lambda/8) d; cx a, d;
  rz(lambda/8) d; cx c, d; rz(-lambda/8) d; cx b, d; rz(lambda/8) d; cx c, d; rz(-lambda/8) d; cx a, d;
}
gate ccz a, b, c { _ccp(pi) a, b, c; }
gate ccx a, b, c { h c; ccz a, b, c; h c; }
gate cswap a, b, c { cx c, b; ccx a, b, c; cx c, b; }
gate c3x a, b, c, d { h d; _c3p(pi) a, b, c, d; h d; }
gate c3sqrtx a, b, c, d { h d; _c3p(pi/2) a, b, c, d; h d; }
gate c4x a, b, c, d, e {
  h e; cs d, e; c3x a, b, c, d; csdg d, e; c3x a, b, c, d; _c3p(pi/2) a, b, c, e; h e;
}

// Toffoli gates up to relative phases (Maslov, arXiv:1508.03273).
gate rccx a, b, c { h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c; }
gate rc3x a, b, c, d {
  h d; t d; cx c, d; tdg d; h d;
  cx a, d; t d; cx b, d; tdg d; cx a, d; t d; cx b, d; tdg d;
  h d; t d; cx c, d; tdg d; h d;
}

// Quantinuum's native gates, as tket writes them under hqslib1.inc.
gate U1q(theta, phi) a { r(theta, phi) a; }
gate Rz(theta) a { rz(theta) a; }
gate RZZ(theta) a, b { rzz(theta) a, b; }
gate ZZ a, b { cz a, b; s a; s b; }
gate Rxxyyzz(alpha, beta, gamma) a, b {
  cx a, b; rx(alpha) a; rz(gamma) b; cz a, b; rx(-beta) a; cy a, b; sdg a;
}
// The same where one of the angles is zero.
gate _xxzz(alpha, beta, gamma) a, b { cx a, b; U(alpha, -pi/2, pi/2) a; U(0, 0, gamma) b; cx a, b; }
gate _xxyy(alpha, beta, gamma) a, b { sx a; sx b; _xxzz(alpha, 0, beta) a, b; sxdg a; sxdg b; }
gate _yyzz(alpha, beta, gamma) a, b { sdg a; sdg b; _xxzz(beta, 0, gamma) a, b; s a; s b; }

// Amazon Braket's gates, which need no include.
gate si a { sdg a; }
gate ti a { tdg a; }
gate v a { sx a; }
gate vi a { sxdg a; }
gate phaseshift(lambda) a { rz(lambda) a; }
gate prx(theta, phi) a { r(theta, phi) a; }
gate gpi(phi) a { r(pi, phi) a; }
gate gpi2(phi) a { r(pi/2, phi) a; }
gate cv a, b { csx a, b; }
gate ccnot a, b, c { ccx a, b, c; }
gate cphaseshift(lambda) a, b { cp(lambda) a, b; }
gate cphaseshift00(lambda) a, b { rz(-lambda) a; rz(-lambda) b; cp(lambda) a, b; }
gate cphaseshift01(lambda) a, b { rz(lambda) b; cp(-lambda) a, b; }
gate cphaseshift10(lambda) a, b { rz(lambda) a; cp(-lambda) a, b; }
gate xx(theta) a, b { rxx(theta) a, b; }
gate yy(theta) a, b { ryy(theta) a, b; }
gate zz(theta) a, b { rzz(theta) a, b; }
gate xy(theta) a, b { _xxyy(-theta/2, -theta/2, 0) a, b; }
gate pswap(theta) a, b { cx a, b; rz(theta) b; cx b, a; cx a, b; }
gate ms(phi0, phi1, theta) a, b {
  rz(-phi0) a; rz(-phi1) b; rxx(theta) a, b; rz(phi0) a; rz(phi1) b;
}
