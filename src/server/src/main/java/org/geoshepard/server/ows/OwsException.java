package org.geoshepard.server.ows;

/** A request that is rejected before any work starts. It reaches the client as an OWS exception report. */
public final class OwsException extends RuntimeException {

    /** GeoServer reports an invalid request with status 200, and clients written for it expect that. */
    private static final int OK = 200;

    private final int status;
    private final String code;

    private OwsException(int status, String code, String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    public static OwsException invalid(String message) {
        return new OwsException(OK, "InvalidParameterValue", message);
    }

    public static OwsException missing(String message) {
        return new OwsException(OK, "MissingParameterValue", message);
    }

    public static OwsException unsupported(String message) {
        return new OwsException(OK, "OperationNotSupported", message);
    }

    public static OwsException tooLarge(String message) {
        return new OwsException(413, "FileSizeExceeded", message);
    }

    public static OwsException busy(String message) {
        return new OwsException(503, "ServerBusy", message);
    }

    public static OwsException withStatus(int status, String message) {
        return new OwsException(status, "NoApplicableCode", message);
    }

    public Reply reply() {
        return Reply.xml(status, xml -> report(xml, code, String.valueOf(getMessage())));
    }

    /** Writes an {@code ExceptionReport} element. */
    public static void report(XmlWriter xml, String code, String message) {
        xml.open("ows:ExceptionReport", "version", "1.1.0");
        xml.open("ows:Exception", "exceptionCode", code).leaf("ows:ExceptionText", message);
        xml.close().close();
    }
}
