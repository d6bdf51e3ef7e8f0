package org.mhdnodes.vtk;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;

/** The types of VTK's numbers, with their names in legacy and in XML files. */
@Internal
public enum NumberType {
    FLOAT(4, "float float32"),
    DOUBLE(8, "double float64"),
    BYTE(1, "char signed_char int8"),
    UNSIGNED_BYTE(1, "unsigned_char uint8"),
    SHORT(2, "short int16"),
    UNSIGNED_SHORT(2, "unsigned_short uint16"),
    INT(4, "int vtkidtype int32"),
    UNSIGNED_INT(4, "unsigned_int uint32"),
    LONG(8, "long unsigned_long vtktypeint64 vtktypeuint64 int64 uint64");

    public final int bytes;
    private final String names;

    NumberType(int bytes, String names) {
        this.bytes = bytes;
        this.names = names;
    }

    static Optional<NumberType> named(String name) {
        return Stream.of(values())
                .filter(type -> List.of(type.names.split(" ")).contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    double read(ByteBuffer from) {
        return switch (this) {
            case FLOAT -> from.getFloat();
            case DOUBLE -> from.getDouble();
            case BYTE -> from.get();
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(from.get());
            case SHORT -> from.getShort();
            case UNSIGNED_SHORT -> Short.toUnsignedInt(from.getShort());
            case INT -> from.getInt();
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(from.getInt());
            case LONG -> (double) from.getLong();
        };
    }
}
