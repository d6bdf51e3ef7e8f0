package org.mhdnodes.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;

class RefusalTest {
    @Test
    void aValueOutOfRangeCarriesItsKeyAndItsRemedy() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Require.above("gamma", 1, 1));

        assertThat(refusal).hasMessage("The setting gamma is 1, but must be above 1.");
        assertThat(refusal.key()).contains("gamma");
        assertThat(refusal.hint()).contains("Must be above 1.");
    }

    @Test
    void onlyTheSettingsOwnNameGivesWayToItsLabel() {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> Require.oneOf("set", "set", List.of("a"), word -> word));

        assertThat(refusal.messageWith("Group")).isEqualTo("The setting Group is \"set\", but must be one of a.");
    }

    @Test
    void aMessageThatDoesNotNameItsSettingStaysAsItIs() {
        Refusal refusal = new Refusal("The file is too large.").at("file");

        assertThat(refusal.key()).contains("file");
        assertThat(refusal.messageWith("Path")).isEqualTo("The file is too large.");
    }
}
