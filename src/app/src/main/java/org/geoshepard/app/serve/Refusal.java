package org.geoshepard.app.serve;

/** A request that is turned down before any work starts. It reaches the client as an OWS exception report. */
final class Refusal extends RuntimeException {
    final int status;
    final String code;

    /** GeoServer reports a wrong request with status 200, and clients written for it expect that. */
    private static final int OK = 200;

    private Refusal(int status, String code, String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    static Refusal invalid(String message) {
        return new Refusal(OK, "InvalidParameterValue", message);
    }

    static Refusal missing(String message) {
        return new Refusal(OK, "MissingParameterValue", message);
    }

    static Refusal unsupported(String message) {
        return new Refusal(OK, "OperationNotSupported", message);
    }

    static Refusal tooLarge(String message) {
        return new Refusal(413, "FileSizeExceeded", message);
    }

    static Refusal busy(String message) {
        return new Refusal(503, "ServerBusy", message);
    }

    static Refusal withStatus(int status, String message) {
        return new Refusal(status, "NoApplicableCode", message);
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
