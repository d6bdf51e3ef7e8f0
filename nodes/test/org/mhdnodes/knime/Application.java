package org.mhdnodes.knime;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs, inside KNIME, the main method of the class in this package that follows the argument -program. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        List<String> args = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        int program = args.indexOf("-program") + 1;
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        Class.forName(getClass().getPackageName() + "." + args.get(program))
                .getMethod("main", String[].class)
                .invoke(null, (Object) args.subList(program + 1, args.size()).toArray(String[]::new));
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}
