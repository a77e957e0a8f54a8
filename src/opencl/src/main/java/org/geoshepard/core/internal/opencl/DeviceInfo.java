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

/** The properties of a device, as its driver reports them. */
record DeviceInfo(cl_device_id id, String name, boolean isCpu, boolean hasDoublePrecision, int computeUnits) {

    /** An OpenCL info query, which returns the size of its result when given no buffer. */
    interface Query {
        int get(long size, @Nullable Pointer into, long @Nullable [] needed);
    }

    /** The devices of all drivers, in the loader's order. A driver that fails to list its devices has none. */
    static List<DeviceInfo> installed() {
        int[] count = new int[1];
        if (clGetPlatformIDs(0, null, count) != CL_SUCCESS || count[0] == 0) {
            return List.of();
        }
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        Status.check("list the drivers", clGetPlatformIDs(platforms.length, platforms, null));
        return Stream.of(platforms)
                .flatMap(DeviceInfo::devicesOf)
                .map(DeviceInfo::of)
                .toList();
    }

    /** The first device with double precision, preferring one that is not a CPU. */
    static DeviceInfo best(List<DeviceInfo> devices) {
        if (devices.isEmpty()) {
            throw new BadInputException(
                    "The backend opencl found no device. Install an OpenCL driver (on Debian, pocl-opencl-icd runs on the CPU), or use the backend jvm.");
        }
        return devices.stream()
                .filter(DeviceInfo::hasDoublePrecision)
                .min(Comparator.comparing(DeviceInfo::isCpu))
                .orElseThrow(() -> new BadInputException(
                        "The backend opencl needs double precision, which these devices lack: %s. Use the backend jvm.",
                        devices.stream().map(DeviceInfo::name).collect(Collectors.joining(", "))));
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

    private static DeviceInfo of(cl_device_id id) {
        return new DeviceInfo(
                id,
                text(deviceQuery(id, CL_DEVICE_NAME)),
                (bytes(deviceQuery(id, CL_DEVICE_TYPE)).getLong() & CL_DEVICE_TYPE_CPU) != 0,
                text(deviceQuery(id, CL_DEVICE_EXTENSIONS)).contains("cl_khr_fp64"),
                bytes(deviceQuery(id, CL_DEVICE_MAX_COMPUTE_UNITS)).getInt());
    }

    private static Query deviceQuery(cl_device_id id, int property) {
        return (size, into, needed) -> clGetDeviceInfo(id, property, size, into, needed);
    }

    static String text(Query query) {
        return StandardCharsets.UTF_8.decode(bytes(query)).toString().trim();
    }

    private static ByteBuffer bytes(Query query) {
        long[] size = new long[1];
        Status.check("describe a device", query.get(0, null, size));
        byte[] result = new byte[(int) size[0]];
        Status.check("describe a device", query.get(result.length, Pointer.to(result), null));
        return ByteBuffer.wrap(result).order(ByteOrder.nativeOrder());
    }
}
