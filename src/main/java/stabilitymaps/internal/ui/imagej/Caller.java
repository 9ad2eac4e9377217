package stabilitymaps.internal.ui.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.HeadlessException;
import java.util.List;

/**
 * Who ran a command: a macro, a script, or the user from the menu. ImageJ's own ways to stop a macro are static, and would
 * stop whichever one happens to be running.
 *
 * @param macro the macro on this thread; null if there is none
 * @param program whether a macro or a script waits for the command
 */
record Caller(Interpreter macro, boolean program) {
    /** The caller of the command that is starting on this thread. */
    static Caller find() {
        List<String> frames = StackWalker.getInstance()
                .walk(stack -> stack.map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .toList());
        boolean inMacro = frames.stream().anyMatch(frame -> frame.startsWith(Interpreter.class.getName() + "."));
        return new Caller(inMacro ? interpreter() : null, inMacro || frames.contains(IJ.class.getName() + ".run"));
    }

    /** A macro's run() has just left its interpreter in a private field. The public one is the macro that began last. */
    private static Interpreter interpreter() {
        try {
            java.lang.reflect.Field field = IJ.class.getDeclaredField("macroInterpreter");
            field.setAccessible(true);
            if (field.get(null) instanceof Interpreter own) return own;
        } catch (ReflectiveOperationException e) {
            IJ.showStatus(""); // another version of ImageJ
        }
        return Interpreter.getInstance();
    }

    /** Stops the calling macro without a message. */
    void cancel() {
        if (macro == null) return;
        macro.setIgnoreErrors(true);
        macro.abort(Macro.MACRO_CANCELED);
    }

    /** Says why the input is refused, and stops the calling macro or script. */
    void refuse(String reason) {
        try {
            if (macro != null) {
                macro.abort(reason);
            } else if (Interpreter.getInstance() == null) {
                IJ.error(Bridge.PRODUCT, reason);
            } else {
                IJ.showMessage(Bridge.PRODUCT, reason);
                if (program) Macro.abort();
            }
        } catch (HeadlessException e) {
            IJ.log(Bridge.PRODUCT + ": " + reason); // ImageJ has stopped the macro, and failed only to show why
        }
    }
}
