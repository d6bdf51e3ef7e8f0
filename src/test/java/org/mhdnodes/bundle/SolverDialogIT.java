package org.mhdnodes.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.ops.SettingType;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;

/** The one place where a setting is written apart from its declaration. The nodes are compiled after the tests. */
class SolverDialogIT {
    private final Class<?> dialog = Class.forName("org.mhdnodes.nodes.solver.SolverParameters");

    SolverDialogIT() throws ClassNotFoundException {}

    @ParameterizedTest
    @ValueSource(
            strings = {"initial.InitialConditionParameters", "solver.SolverParameters", "sweep.ParameterSweepParameters"
            })
    void everyTermHasAFieldInEveryDialogThatPosesARun(String parameters) throws ReflectiveOperationException {
        assertThat(fields(Class.forName("org.mhdnodes.nodes." + parameters)).keySet())
                .as("the fields of %s, which has those of the terms from TermFields", parameters)
                .containsAll(Terms.SETTINGS.stream().map(TermSetting::key).toList());
    }

    @Test
    void everySettingHasAFieldOfItsType() throws ReflectiveOperationException {
        Map<Object, Class<?>> fields = fields(dialog);

        assertThat(SolverSetting.all())
                .allSatisfy(setting -> assertThat(fields.get(setting.key()))
                        .as("the field for %s in the dialog of MHD Solver", setting)
                        .isEqualTo(setting.form() == SettingType.Form.SWITCH ? boolean.class : String.class));
    }

    @Test
    void untouchedDialogGivesTheDeclaredDefaults() throws ReflectiveOperationException {
        Constructor<?> constructor = dialog.getDeclaredConstructor();
        constructor.setAccessible(true);
        Method settings = dialog.getDeclaredMethod("settings");
        settings.setAccessible(true);

        SolverSettings.Builder untouched = (SolverSettings.Builder) settings.invoke(constructor.newInstance());

        assertThat(untouched.build()).isEqualTo(SolverSettings.builder().build());
    }

    /** The type of each field, by its key. Fields that a persistor joins are stored as text. */
    private static Map<Object, Class<?>> fields(Class<?> parameters) throws ReflectiveOperationException {
        Class<?> dialogField = Class.forName("org.mhdnodes.nodes.dialog.DialogField");
        Map<Object, Class<?>> fields = new HashMap<>();
        for (Object each : (List<?>) dialogField.getMethod("of", Class.class).invoke(null, parameters)) {
            Field field = (Field) dialogField.getMethod("field").invoke(each);
            List<String> annotations = Stream.of(field.getAnnotations())
                    .map(annotation -> annotation.annotationType().getSimpleName())
                    .toList();
            Object key = dialogField.getMethod("key").invoke(each);
            if (annotations.contains("Persistor")) {
                fields.put(key, String.class);
            } else if (annotations.contains("Widget")) {
                fields.put(key, field.getType());
            }
        }
        return fields;
    }
}
