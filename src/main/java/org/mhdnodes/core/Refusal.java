package org.mhdnodes.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fault that the user can mend. Its message is a whole sentence that names the cause, and is shown as it is, without
 * a stack trace.
 *
 * <p>A fault in a setting carries that setting's key, by which a dialog finds the field to mark.
 */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private @Nullable String key;
    private @Nullable String hint;

    /** Where the message names the key; -1 if it does not. */
    private int keyPosition = -1;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    /** "The setting KEY is VALUE, but must be RANGE." */
    @Internal
    public static Refusal mustBe(String key, String value, String range) {
        return ofSetting(key, "is " + value + ", but must be " + range + ".").withHint("Must be " + range + ".");
    }

    /** "The setting KEY", a space, and the rest of the message. */
    @Internal
    public static Refusal ofSetting(String key, String rest) {
        return naming("The setting ", key, " " + rest);
    }

    /** A message that names the key between two texts. */
    @Internal
    public static Refusal naming(String before, String key, String after) {
        Refusal refusal = new Refusal(before + key + after).at(key);
        refusal.keyPosition = before.length();
        return refusal;
    }

    /** Says which setting to change, for a message that does not name it. */
    @Internal
    public final Refusal at(String setting) {
        key = setting;
        keyPosition = -1;
        return this;
    }

    /** Gives the text for a dialog to show under the field. Only about 80 characters show, so put the remedy first. */
    @Internal
    public final Refusal withHint(String text) {
        hint = text;
        return this;
    }

    /** The key of the setting to change, if it is one setting. */
    @Internal
    public final Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /** The text to show under the setting's field, if the message is not the best one. */
    @Internal
    public final Optional<String> hint() {
        return Optional.ofNullable(hint);
    }

    /** The message with another name for the setting, such as its label in a dialog. */
    @Internal
    public final String messageWith(String name) {
        String message = String.valueOf(getMessage());
        int end = keyPosition + key().orElse("").length();
        return keyPosition < 0 ? message : message.substring(0, keyPosition) + name + message.substring(end);
    }
}
