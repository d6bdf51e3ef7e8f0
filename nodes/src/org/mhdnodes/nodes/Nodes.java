package org.mhdnodes.nodes;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts.PortsAdder;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.nodes.dialog.DialogField;
import org.mhdnodes.nodes.dialog.FaultSearch;
import org.mhdnodes.nodes.dialog.FieldLabels;

/** Makes a KNIME node of an {@link Operation}. */
public final class Nodes {
    private static final Map<String, Class<? extends Operation>> OPERATIONS = new ConcurrentHashMap<>();

    private Nodes() {}

    /** The settings of the node whose dialog is asking. Nodes share fields, so a field cannot say. */
    @Internal
    public static Class<? extends Operation> currentOperation() {
        return Objects.requireNonNull(
                OPERATIONS.get(NodeContext.getContext().getNodeContainer().getName()));
    }

    /**
     * A node whose icon is the file icon.png beside its factory.
     *
     * @param help XHTML; the help for each setting comes from its annotation
     */
    public static DefaultNode define(
            String name,
            String summary,
            String help,
            Consumer<PortsAdder> ports,
            Class<? extends Operation> operation) {
        OPERATIONS.put(name, operation);
        return DefaultNode.create()
                .name(name)
                .icon("icon.png")
                .shortDescription(summary)
                .fullDescription(help)
                .sinceVersion(5, 8, 0)
                .ports(ports)
                .model(model -> model.parametersClass(operation)
                        .configure(Nodes::configure)
                        .execute(Nodes::execute));
    }

    private static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        Operation parameters = DialogField.inUse(in.getParameters());
        Configuration ports = new Configuration(in, out);
        if (!FlowVariables.controlledKeys().isEmpty()) {
            // Until a loop start has run, its variables are placeholders such as 0. So the outputs are announced as
            // they are without the refused values, and the run checks the real ones.
            FaultSearch.withoutFaults(parameters, each -> each.configure(ports));
            FlowVariables.unused(in.getParameters()).ifPresent(out::setWarningMessage);
            return;
        }
        try {
            parameters.configure(ports);
        } catch (Refusal refusal) {
            throw new InvalidSettingsException(new FieldLabels(parameters).status(refusal), refusal);
        }
    }

    private static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        Operation parameters = DialogField.inUse(in.getParameters());
        Execution run = new Execution(in, out);
        try {
            FlowVariables.unused(in.getParameters()).ifPresent(run.monitor()::warn);
            parameters.execute(run);
            run.finish();
        } catch (RuntimeException fault) {
            // A cancel also interrupts the thread, so that it can surface as a fault of any kind.
            in.getExecutionContext().checkCanceled();
            if (fault instanceof Refusal refusal) {
                throw new KNIMEException(
                        run.whyEmpty().orElseGet(() -> new FieldLabels(parameters).status(refusal)), fault);
            }
            if (fault instanceof UncheckedIOException) {
                throw new KNIMEException(String.valueOf(fault.getMessage()), fault);
            }
            throw fault;
        }
    }
}
