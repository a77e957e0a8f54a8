package org.geoshepard.server.wps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.job.ExecuteRequest;
import org.geoshepard.server.ows.Kvp;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.XmlElement;

/** Parses Execute requests in the XML and KVP encodings. */
final class ExecuteParser {
    /** A semicolon, unless it starts a parameter of a media type, such as a charset. */
    private static final Pattern OUTPUT_SEPARATOR = Pattern.compile(";(?![^@;]*=)");

    private ExecuteParser() {}

    static ExecuteRequest of(XmlElement execute) {
        Map<String, List<ExecuteRequest.Input>> inputs = new LinkedHashMap<>();
        for (XmlElement input :
                execute.find("DataInputs").map(list -> list.all("Input")).orElse(List.of())) {
            put(inputs, input.get("Identifier").text(), inputOf(input));
        }
        return new ExecuteRequest(
                execute.get("Identifier").text(),
                inputs,
                execute.find("ResponseForm")
                        .map(form -> formOf(form.onlyChild()))
                        .orElse(ExecuteRequest.ResponseForm.DEFAULT));
    }

    private static ExecuteRequest.Input inputOf(XmlElement input) {
        Optional<XmlElement> reference = input.find("Reference");
        if (reference.isPresent()) {
            return References.resolve(reference.get());
        }
        XmlElement data = input.get("Data").onlyChild();
        if (data.content() != null) {
            return inline(data.content(), data.attributes());
        }
        return switch (data.name()) {
            case "LiteralData" -> new ExecuteRequest.Literal(data.text());
            case "BoundingBoxData" ->
                new ExecuteRequest.Literal((data.get("LowerCorner").text() + " "
                                        + data.get("UpperCorner").text())
                                .replaceAll("\\s+", ",")
                        + data.attribute("crs").map(crs -> "," + crs).orElse(""));
            default -> throw OwsException.invalid("Data must contain LiteralData, ComplexData or BoundingBoxData.");
        };
    }

    private static ExecuteRequest.ResponseForm formOf(XmlElement form) {
        boolean isRaw = form.name().equals("RawDataOutput");
        List<Item> outputs = (isRaw ? List.of(form) : form.all("Output"))
                .stream()
                        .map(output -> new Item(output.get("Identifier").text(), output.attributes()))
                        .toList();
        return formOf(outputs, isRaw, form::attribute);
    }

    /** Parses {@code DataInputs=a=1;b=@xlink:href=...} and {@code RawDataOutput=result@mimeType=...}. */
    static ExecuteRequest of(Kvp query, TempFolder folder) throws IOException {
        Map<String, List<ExecuteRequest.Input>> inputs = new LinkedHashMap<>();
        for (String input : query.find("DataInputs").orElse("").split(";", -1)) {
            if (!input.isBlank()) {
                String[] nameAndRest = input.split("=", 2);
                put(inputs, nameAndRest[0], inputOf(Item.of(nameAndRest.length > 1 ? nameAndRest[1] : ""), folder));
            }
        }
        Optional<String> raw = query.find("RawDataOutput");
        List<Item> outputs = OUTPUT_SEPARATOR
                .splitAsStream(raw.or(() -> query.find("ResponseDocument")).orElse(""))
                .map(Item::of)
                .toList();
        return new ExecuteRequest(query.get("identifier"), inputs, formOf(outputs, raw.isPresent(), query::find));
    }

    private record Item(String value, Map<String, String> attributes) {
        Optional<String> attribute(String name) {
            return Optional.ofNullable(attributes.get(name));
        }

        static Item of(String text) {
            String[] parts = text.split("@", -1);
            Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (int i = 1; i < parts.length; i++) {
                String[] pair = parts[i].split("=", 2);
                attributes.put(pair[0].replace("xlink:", ""), pair.length > 1 ? pair[1] : "");
            }
            return new Item(parts[0], attributes);
        }
    }

    private static ExecuteRequest.Input inputOf(Item input, TempFolder folder) throws IOException {
        String href = input.attributes().get("href");
        if (href != null) {
            return References.resolve(href);
        }
        return input.attributes().containsKey("mimeType")
                ? inline(Files.writeString(folder.newFile("inline"), input.value()), input.attributes())
                : new ExecuteRequest.Literal(input.value());
    }

    private static ExecuteRequest.Input inline(Path file, Map<String, String> attributes) {
        return new ExecuteRequest.Inline(
                file,
                Optional.ofNullable(attributes.get("mimeType")),
                "base64".equalsIgnoreCase(attributes.get("encoding")));
    }

    /** An option may stand on an output or, for all outputs, on the form. An output without a name is the first. */
    private static ExecuteRequest.ResponseForm formOf(
            List<Item> outputs, boolean isRaw, Function<String, Optional<String>> ofForm) {
        Predicate<String> isSetAnywhere = name ->
                isTrue(ofForm.apply(name)) || outputs.stream().anyMatch(output -> isTrue(output.attribute(name)));
        if (isSetAnywhere.test("lineage")) {
            throw OwsException.unsupported("lineage is not supported. Omit it.");
        }
        if (isRaw && outputs.size() > 1) {
            throw OwsException.invalid("RawDataOutput takes one output. Use ResponseDocument for several.");
        }
        return new ExecuteRequest.ResponseForm(
                outputs.stream()
                        .map(output -> new ExecuteRequest.Output(
                                output.value(),
                                output.attribute("mimeType").or(() -> ofForm.apply("mimeType")),
                                isTrue(output.attribute("asReference").or(() -> ofForm.apply("asReference")))))
                        .toList(),
                isRaw,
                !isRaw && isSetAnywhere.test("storeExecuteResponse"));
    }

    private static boolean isTrue(Optional<String> option) {
        return option.orElse("").matches("(?i)true|1");
    }

    private static void put(Map<String, List<ExecuteRequest.Input>> inputs, String name, ExecuteRequest.Input input) {
        inputs.computeIfAbsent(name, unused -> new ArrayList<>()).add(input);
    }
}
