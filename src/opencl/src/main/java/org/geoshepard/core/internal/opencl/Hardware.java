package org.geoshepard.core.internal.opencl;

import static org.jocl.CL.CL_DEVICE_EXTENSIONS;
import static org.jocl.CL.CL_DEVICE_MAX_COMPUTE_UNITS;
import static org.jocl.CL.CL_DEVICE_NAME;
import static org.jocl.CL.CL_DEVICE_TYPE;
import static org.jocl.CL.CL_DEVICE_TYPE_ALL;
import static org.jocl.CL.CL_DEVICE_TYPE_CPU;
import static org.jocl.CL.CL_SUCCESS;
import static org.jocl.CL.clGetDeviceIDs;
import static org.jocl.CL.clGetDeviceInfo;
import static org.jocl.CL.clGetPlatformIDs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/** What a driver says of one of its devices. */
record Hardware(cl_device_id id, String name, boolean isProcessor, boolean hasDoubles, int computeUnits) {

    /** One of OpenCL's queries, which tell the size of their answer when given no room for it. */
    interface Query {
        int ask(long size, @Nullable Pointer into, long @Nullable [] needed);
    }

    /** The devices of all drivers, in the loader's order. A driver that fails to list its devices has none. */
    static List<Hardware> installed() {
        int[] count = new int[1];
        if (clGetPlatformIDs(0, null, count) != CL_SUCCESS || count[0] == 0) {
            return List.of();
        }
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        Status.check("list the drivers", clGetPlatformIDs(platforms.length, platforms, null));
        return Stream.of(platforms)
                .flatMap(Hardware::devicesOf)
                .map(Hardware::of)
                .toList();
    }

    /** The first device with double precision, and one that is not the processor if there is any. */
    static Hardware best(List<Hardware> devices) {
        if (devices.isEmpty()) {
            throw new BadInputException(
                    "The backend opencl found no device. Install an OpenCL driver (on Debian, pocl-opencl-icd runs on the processor), or use the backend jvm.");
        }
        return devices.stream()
                .filter(Hardware::hasDoubles)
                .min(Comparator.comparing(Hardware::isProcessor))
                .orElseThrow(() -> new BadInputException(
                        "The backend opencl needs double precision, which is lacking on: %s. Use the backend jvm.",
                        devices.stream().map(Hardware::name).collect(Collectors.joining(", "))));
    }

    private static Stream<cl_device_id> devicesOf(cl_platform_id platform) {
        int[] count = new int[1];
        if (clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 0, null, count) != CL_SUCCESS || count[0] == 0) {
            return Stream.empty();
        }
        cl_device_id[] ids = new cl_device_id[count[0]];
        Status.check("list the devices", clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, ids.length, ids, null));
        return Stream.of(ids);
    }

    private static Hardware of(cl_device_id id) {
        return new Hardware(
                id,
                text(about(id, CL_DEVICE_NAME)),
                (bytes(about(id, CL_DEVICE_TYPE)).getLong() & CL_DEVICE_TYPE_CPU) != 0,
                text(about(id, CL_DEVICE_EXTENSIONS)).contains("cl_khr_fp64"),
                bytes(about(id, CL_DEVICE_MAX_COMPUTE_UNITS)).getInt());
    }

    private static Query about(cl_device_id id, int property) {
        return (size, into, needed) -> clGetDeviceInfo(id, property, size, into, needed);
    }

    static String text(Query query) {
        return StandardCharsets.UTF_8.decode(bytes(query)).toString().trim();
    }

    private static ByteBuffer bytes(Query query) {
        long[] size = new long[1];
        Status.check("describe a device", query.ask(0, null, size));
        byte[] answer = new byte[(int) size[0]];
        Status.check("describe a device", query.ask(answer.length, Pointer.to(answer), null));
        return ByteBuffer.wrap(answer).order(ByteOrder.nativeOrder());
    }
}
