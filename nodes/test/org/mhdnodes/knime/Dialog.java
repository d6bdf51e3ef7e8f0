package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/**
 * An open dialog, which talks to KNIME as the browser's side does. A field is named by its path among the parameters, as
 * in "cfl", "boundary/left" or "ranges/0/values".
 */
final class Dialog {
    private static final String MODEL = "#/properties/model";

    private final Node node;
    private final JsonObject start;
    private final Map<String, JsonValue> provided = new HashMap<>();
    private JsonObject data;
    private JsonObject variables;

    Dialog(Node node) {
        this.node = node;
        this.start = parse(node.dialog()).getJsonObject("result");
        assertThat(start).as(node.dialog()).isNotNull();
        this.data = start.getJsonObject("data");
        this.variables = start.getJsonObject("flowVariableSettings");
        objects(start.get("initialUpdates")).forEach(update -> receive(update, "*"));
    }

    JsonValue value(String field) {
        return data.getValue("/model/" + field);
    }

    /** Types a text, or chooses an entry, and takes KNIME's answer. */
    Dialog type(String field, String text) {
        data = Json.createPointer("/model/" + field).replace(data, Json.createValue(text));
        return changed(field);
    }

    /** Adds a row to a list, whose fields are given as names and texts in turn. */
    Dialog addRow(String list, String name, String text, String otherName, String otherText) {
        JsonObject row = Json.createObjectBuilder()
                .add(name, text)
                .add(otherName, otherText)
                .add("_id", "the browser's own")
                .build();
        data = Json.createPointer("/model/" + list + "/-").add(data, row);
        return changed(list);
    }

    /** The message at each field that is marked, and of each notice that tells of an error. */
    Map<String, String> marks() {
        Map<String, String> marks = new TreeMap<>();
        provided.forEach((place, value) -> {
            String field = place.split(" ", 2)[0];
            if (value instanceof JsonObject shown && shown.containsKey("errorMessage")) {
                if (!text(value(field))
                        .matches(shown.getJsonObject("parameters").getString("pattern"))) {
                    marks.put(field, shown.getString("errorMessage"));
                }
            } else if (value instanceof JsonObject shown && "ERROR".equals(shown.getString("type", ""))) {
                marks.put(field, shown.getString("description"));
            }
        });
        return marks;
    }

    /** The entries of a drop-down list: what is stored, and what is shown. */
    Map<String, String> choices(String field) {
        Map<String, String> choices = new LinkedHashMap<>();
        objects(provided.get(field + " possibleValues"))
                .forEach(entry -> choices.put(entry.getString("id"), entry.getString("text")));
        return choices;
    }

    /** What KNIME last computed for a field, such as its placeholder. */
    String shown(String field, String option) {
        return text(provided.get(field + " " + option));
    }

    /** All controls, by their fields. */
    Map<String, JsonObject> controls() {
        Map<String, JsonObject> controls = new LinkedHashMap<>();
        collect(start.getJsonObject("ui_schema"), controls);
        return controls;
    }

    /** The fields that show only in a side drawer, or with the advanced settings. */
    Set<String> folded() {
        Map<String, JsonObject> folded = new HashMap<>();
        Stream.concat(objects(start.getJsonObject("ui_schema").get("elements")), controls().values().stream())
                .filter(Dialog::isFolded)
                .forEach(part -> collect(part, folded));
        return folded.keySet();
    }

    private static boolean isFolded(JsonObject part) {
        return part.getString("type", "").equals("SettingsSubPanelLayout")
                || (part.get("options") instanceof JsonObject options && options.getBoolean("isAdvanced", false));
    }

    /** The label of each field, with the number of fields that share its line. */
    Map<String, Integer> labels() {
        Map<String, Integer> labels = new LinkedHashMap<>();
        collectLabels(start.getJsonObject("ui_schema"), 1, labels);
        return labels;
    }

    private void collectLabels(JsonObject part, int sharing, Map<String, Integer> labels) {
        if (part.containsKey("scope")) {
            JsonValue field = start.getJsonObject("schema")
                    .getValue(part.getString("scope").substring(1));
            labels.put(field.asJsonObject().getString("title", ""), sharing);
        }
        boolean line = part.getString("type", "").equals("HorizontalLayout");
        objects(part.get("elements"))
                .forEach(each ->
                        collectLabels(each, line ? part.getJsonArray("elements").size() : sharing, labels));
    }

    /** What a search for the text in a drop-down list picks: the first entry that holds it. */
    String pick(String field, String typed) {
        return choices(field).entrySet().stream()
                .filter(entry -> entry.getValue().toLowerCase(Locale.ROOT).contains(typed))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Whether a field is hidden by its own rule, which compares one other field with a constant. */
    boolean hides(String field) {
        JsonObject rule = controls().get(field).getJsonObject("rule");
        JsonObject condition = rule.getJsonObject("condition");
        boolean holds = value(path(condition.getString("scope"))).equals(condition.getValue("/schema/const"));
        return holds == rule.getString("effect").equals("HIDE");
    }

    /** Picks a flow variable at a field, and takes the value that KNIME then shows there. */
    Dialog control(String field, String key, String variable) {
        JsonObjectBuilder use = Json.createObjectBuilder().add("controllingFlowVariableName", variable);
        variables = Json.createObjectBuilder(variables).add("model." + key, use).build();
        JsonArrayBuilder place = Json.createArrayBuilder(List.of(("model/" + field).split("/")));
        return type(
                field,
                text(call(
                        "flowVariables.getFlowVariableOverrideValue",
                        Json.createArrayBuilder().add(settings()).add(place))));
    }

    /** Picks a file in the panel that a browse button opens. */
    Dialog browse(String field, Path file) {
        JsonArrayBuilder place = Json.createArrayBuilder()
                .add("local")
                .add(file.getParent().toString())
                .add(file.getFileName().toString())
                .addNull();
        if (KNIMEConstants.MINOR > 8) {
            place.addNull(); // The folder that a relative path would start in.
        }
        return type(field, call("fileChooser.getFilePath", place).asJsonObject().getString("path"));
    }

    Node apply() {
        assertThat(NodeDialogManager.getInstance()
                        .getDataServiceManager()
                        .callApplyDataService(NodeWrapper.of(node.container()), settings()))
                .contains("\"isApplied\":true");
        return node;
    }

    private String settings() {
        return Json.createObjectBuilder()
                .add("data", data)
                .add("flowVariableSettings", variables)
                .build()
                .toString();
    }

    /** A change in a row also asks for that row alone, if the field has an update of its own. */
    private Dialog changed(String field) {
        for (JsonObject update : objects(start.get("globalUpdates")).toList()) {
            String trigger = path(update.getJsonObject("trigger").getString("scope", "?"));
            if ((field + "/").startsWith(trigger + "/")) {
                ask(update, "*");
            } else if (field.replaceFirst("/\\d+/", "/*/").equals(trigger)) {
                ask(update, field.split("/", 3)[1]);
            }
        }
        return this;
    }

    private void ask(JsonObject update, String row) {
        JsonObjectBuilder dependencies = Json.createObjectBuilder();
        for (JsonValue scope : update.getJsonArray("dependencies")) {
            dependencies.add(text(scope), valuesAt(path(text(scope)).replace("*", row)));
        }
        JsonObject answer = call(
                        "settings.update2",
                        Json.createArrayBuilder()
                                .addNull()
                                .add(update.get("trigger"))
                                .add(dependencies))
                .asJsonObject();
        assertThat(answer.getString("state")).as(answer.toString()).isEqualTo("SUCCESS");
        objects(answer.get("result")).forEach(each -> receive(each, row));
    }

    private JsonValue call(String method, JsonArrayBuilder parameters) {
        String request = Json.createObjectBuilder()
                .add("jsonrpc", "2.0")
                .add("id", 1)
                .add("method", method)
                .add("params", parameters)
                .build()
                .toString();
        JsonObject answer = parse(NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callRpcDataService(NodeWrapper.of(node.container()), request));
        assertThat(answer).containsKey("result");
        return answer.get("result");
    }

    /** A field of a list has a value for each row. */
    private JsonArrayBuilder valuesAt(String path) {
        JsonArrayBuilder values = Json.createArrayBuilder();
        String[] parts = path.split("/\\*/", 2);
        if (parts.length == 1) {
            return values.add(indexed(List.of(), value(path)));
        }
        for (int row = 0; row < value(parts[0]).asJsonArray().size(); row++) {
            values.add(indexed(List.of("" + row), value(path.replace("*", "" + row))));
        }
        return values;
    }

    private static JsonObjectBuilder indexed(List<String> indices, JsonValue value) {
        return Json.createObjectBuilder()
                .add("indices", Json.createArrayBuilder(indices))
                .add("value", value);
    }

    private void receive(JsonObject update, String askedRow) {
        String field = path(update.getString(update.containsKey("scope") ? "scope" : "id"))
                .replace("*", askedRow);
        objects(update.get("values")).forEach(each -> {
            JsonArray row = each.getJsonArray("indices");
            provided.put(
                    (row.isEmpty() ? field : field.replace("*", text(row.get(0)))) + " "
                            + update.getString("providedOptionName"),
                    each.getOrDefault("value", JsonValue.NULL));
        });
    }

    private static void collect(JsonObject part, Map<String, JsonObject> controls) {
        if (part.containsKey("scope")) {
            controls.put(path(part.getString("scope")), part);
        }
        objects(part.get("elements")).forEach(element -> collect(element, controls));
    }

    /** A star stands for any row. */
    private static String path(String scope) {
        return scope.replace(MODEL + "/properties/", "")
                .replace("/items/", "/*/")
                .replace("/properties/", "/");
    }

    private static Stream<JsonObject> objects(JsonValue array) {
        return array instanceof JsonArray all ? all.stream().map(JsonValue::asJsonObject) : Stream.empty();
    }

    private static String text(JsonValue value) {
        return value instanceof JsonString string ? string.getString() : String.valueOf(value);
    }

    private static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }
}
