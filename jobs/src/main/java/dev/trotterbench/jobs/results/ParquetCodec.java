package dev.trotterbench.jobs.results;

import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Rows to and from the bytes of a Parquet file. A file is made whole before it is committed. */
public final class ParquetCodec {
  private ParquetCodec() {}

  static byte[] encode(List<ResultRow> rows) throws IOException {
    MessageType schema = schema(Column.ALL);
    InMemoryFile.Output file = new InMemoryFile.Output();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(file)
            .withConf(new Configuration(false))
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      for (ResultRow row : rows) {
        writer.write(toGroup(row, schema));
      }
    }
    return FileChecksum.addTo(file.bytes());
  }

  /**
   * Hands over each row with the given columns set. A column that the file lacks is null. The
   * checksums of all columns are verified, which costs little beside decoding them.
   */
  public static void decode(byte[] parquet, List<Column> columns, Consumer<ResultRow> rows)
      throws IOException {
    FileChecksum.verify(parquet);
    MessageType schema = schema(columns);
    try (ParquetFileReader file =
        ParquetFileReader.open(
            new InMemoryFile.Input(parquet),
            HadoopReadOptions.builder(new Configuration(false))
                .usePageChecksumVerification()
                .build())) {
      checkColumns(file.getFileMetaData().getSchema());
      for (PageReadStore pages = file.readNextRowGroup();
          pages != null;
          pages = file.readNextRowGroup()) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(schema, file.getFileMetaData().getSchema())
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long i = 0; i < pages.getRowCount(); i++) {
          rows.accept(toRow(records.read(), columns));
        }
      }
    }
  }

  /** The file is sound Parquet, but some other program's. */
  static final class ForeignFileException extends IOException {
    private static final long serialVersionUID = 1L;

    ForeignFileException(String reason) {
      super(reason);
    }
  }

  private static void checkColumns(MessageType found) throws ForeignFileException {
    for (Column column : Column.ALL) {
      String name = column.sqlName();
      if (!found.containsField(name)) {
        // Every version has written the columns up to the notes.
        if (column.compareTo(Column.NOTES) <= 0) {
          throw new ForeignFileException("it has no column " + name);
        }
      } else if (!found.getType(name).isPrimitive()
          || found.getType(name).asPrimitiveType().getPrimitiveTypeName()
              != field(column).asPrimitiveType().getPrimitiveTypeName()) {
        throw new ForeignFileException("its column " + name + " has another type");
      }
    }
  }

  private static MessageType schema(List<Column> columns) {
    return new MessageType("result", columns.stream().map(ParquetCodec::field).toList());
  }

  private static Type field(Column column) {
    Types.PrimitiveBuilder<? extends Type> field =
        switch (column.type()) {
          case TEXT ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          case INT -> Types.optional(PrimitiveTypeName.INT32);
          case LONG -> Types.optional(PrimitiveTypeName.INT64);
          case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
        };
    return field.named(column.sqlName());
  }

  private static Group toGroup(ResultRow row, MessageType schema) {
    Group group = new SimpleGroup(schema);
    for (int field = 0; field < Column.ALL.size(); field++) {
      Column column = Column.ALL.get(field);
      Object value = row.get(column);
      if (value != null) {
        switch (column.type()) {
          case TEXT -> group.add(field, (String) value);
          case INT -> group.add(field, (int) value);
          case LONG -> group.add(field, (long) value);
          case DOUBLE -> group.add(field, (double) value);
        }
      }
    }
    return group;
  }

  private static ResultRow toRow(Group group, List<Column> columns) {
    ResultRow row = new ResultRow();
    for (int field = 0; field < columns.size(); field++) {
      Column column = columns.get(field);
      if (group.getFieldRepetitionCount(field) > 0) {
        switch (column.type()) {
          case TEXT -> row.set(column, group.getString(field, 0));
          case INT -> row.set(column, group.getInteger(field, 0));
          case LONG -> row.set(column, group.getLong(field, 0));
          case DOUBLE -> row.set(column, group.getDouble(field, 0));
        }
      }
    }
    return row;
  }
}
