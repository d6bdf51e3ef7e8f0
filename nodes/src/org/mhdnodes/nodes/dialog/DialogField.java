package org.mhdnodes.nodes.dialog;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.mhdnodes.core.Internal;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.When;
import org.mhdnodes.problems.Assignments;

/** One setting of a node, as the annotations on its field declare it. */
@Internal
public record DialogField(Field field) {
    /** The settings of a class of parameters, with those that it inherits. */
    public static List<DialogField> of(Class<?> parameters) {
        return Stream.<Class<?>>iterate(parameters, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.getType() != Void.class)
                .filter(Field::trySetAccessible)
                .map(DialogField::new)
                .toList();
    }

    /** A copy in which each field that the dialog hides has its default, so that only what the user sees counts. */
    public static Operation inUse(Operation parameters) {
        return copy(parameters, field -> field.hiddenBy(parameters).isEmpty());
    }

    /** A copy in which only the kept fields differ from their defaults. */
    static Operation copy(Operation parameters, Predicate<DialogField> kept) {
        Operation copy = create(parameters.getClass());
        of(copy.getClass()).stream().filter(kept).forEach(field -> field.set(copy, field.get(parameters)));
        return copy;
    }

    /** An instance with the defaults. */
    public static <T> T create(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("KNIME creates it in the same way.", impossible);
        }
    }

    /** The name under which it is stored. */
    public String key() {
        Persist persist = field.getAnnotation(Persist.class);
        return persist == null
                ? field.getName().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT)
                : persist.configKey();
    }

    /** What the user sees above it, in quotes and without a hint in brackets. A group goes by its first field. */
    public String label() {
        Widget widget = field.getAnnotation(Widget.class);
        return widget == null
                ? of(field.getType()).get(0).label()
                : '"' + widget.title().replaceFirst(" \\(.*\\)$", "") + '"';
    }

    boolean isTextArea() {
        return field.isAnnotationPresent(TextAreaWidget.class);
    }

    /** The title of the folded section that holds it. */
    Optional<String> drawer() {
        return annotations(Section.class)
                .filter(Section::sideDrawer)
                .map(Section::title)
                .findFirst();
    }

    /** The drop-down list whose entry hides it. */
    public Optional<DialogField> hiddenBy(Operation parameters) {
        return annotations(Effect.class)
                .flatMap(effect -> create(effect.predicate()) instanceof When when
                        ? of(parameters.getClass()).stream()
                                .filter(list -> list.reference().equals(Optional.of(when.setting())))
                                .filter(list ->
                                        when.holdsFor(list.text(parameters)) == (effect.type() == EffectType.HIDE))
                        : Stream.empty())
                .findFirst();
    }

    /** Those on the field, and on the parts of the layout around it. */
    private <A extends Annotation> Stream<A> annotations(Class<A> type) {
        Stream<Class<?>> parts = Stream.ofNullable(field.getAnnotation(Layout.class))
                .flatMap(
                        layout -> Stream.<Class<?>>iterate(layout.value(), Objects::nonNull, Class::getEnclosingClass));
        return Stream.<AnnotatedElement>concat(Stream.of(field), parts)
                .flatMap(each -> Stream.ofNullable(each.getAnnotation(type)));
    }

    /** The class by which the dialog follows its value. */
    Optional<Class<?>> reference() {
        return Optional.ofNullable(field.getAnnotation(ValueReference.class)).map(ValueReference::value);
    }

    /** The value as the user would type it. */
    public String text(Object parameters) {
        return get(parameters).toString();
    }

    /** The rows of a list of names and values; none for any other field. */
    public List<Object> rows(Object parameters) {
        return get(parameters) instanceof NodeParameters[] rows ? List.of((Object[]) rows) : List.of();
    }

    /** A row's name, as names are compared. It is the row's first field. */
    static String nameOf(Object row) {
        return Assignments.key(of(row.getClass()).get(0).text(row));
    }

    /** A text that is missing, as a string variable can be, counts as empty. */
    Object get(Object parameters) {
        try {
            return Objects.requireNonNullElse(field.get(parameters), "");
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("The field was made accessible.", impossible);
        }
    }

    void set(Object parameters, Object value) {
        try {
            field.set(parameters, value);
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("The field was made accessible.", impossible);
        }
    }
}
