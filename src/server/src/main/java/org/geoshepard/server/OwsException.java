package org.geoshepard.server;

/** A request that is turned down before any work starts. It reaches the client as an OWS exception report. */
final class OwsException extends RuntimeException {
    final int status;
    final String code;

    /** GeoServer reports a wrong request with status 200, and clients written for it expect that. */
    private static final int OK = 200;

    private OwsException(int status, String code, String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    static OwsException invalid(String message) {
        return new OwsException(OK, "InvalidParameterValue", message);
    }

    static OwsException missing(String message) {
        return new OwsException(OK, "MissingParameterValue", message);
    }

    static OwsException unsupported(String message) {
        return new OwsException(OK, "OperationNotSupported", message);
    }

    static OwsException tooLarge(String message) {
        return new OwsException(413, "FileSizeExceeded", message);
    }

    static OwsException busy(String message) {
        return new OwsException(503, "ServerBusy", message);
    }

    static OwsException withStatus(int status, String message) {
        return new OwsException(status, "NoApplicableCode", message);
    }

    Reply reply() {
        return Reply.xml(status, xml -> report(xml, code, String.valueOf(getMessage())));
    }

    static void report(XmlWriter xml, String code, String message) {
        xml.open("ows:ExceptionReport", "version", "1.1.0");
        xml.open("ows:Exception", "exceptionCode", code).leaf("ows:ExceptionText", message);
        xml.close().close();
    }
}
