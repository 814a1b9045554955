package org.quadrat.integrand.fmu.worker;

import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls an FMU's library. There is one instance at a time, since many FMUs crash with more. */
final class Slave {
    private static final int WARNING = 1;
    private static final int DISCARD = 2;
    private static final int FATAL = 4;
    private static final int CO_SIMULATION = 1;

    private final boolean isVersion2;
    private final NativeLibrary library;
    private final NativeLibrary system = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
    private final String token;
    private final String resources;
    private final Map<String, Function> functions = new HashMap<>();
    private final Function doStep;
    private final Memory reference = new Memory(Integer.BYTES);
    private final Memory value = new Memory(Long.BYTES);

    /** The four things that a step of FMI 3 reports, eight bytes apart. The second says that the FMU wants to end. */
    private final Memory flags = new Memory(4L * Long.BYTES);

    private final Pointer[] flag = {flags.share(0), flags.share(8), flags.share(16), flags.share(24)};

    /** The library keeps pointers to these, so they must stay alive. */
    private final Memory callbacks = new Memory(5L * Native.POINTER_SIZE);

    private final Fmi2Logger logger2 =
            (environment, name, status, category, format, argument) -> log(filled(String.valueOf(format), argument));
    private final Fmi3Logger logger3 = (environment, status, category, message) -> log(String.valueOf(message));
    private final Deque<String> messages = new ArrayDeque<>();
    private @Nullable Pointer instance;

    Slave(int version, Path folder, String binary, String token) {
        isVersion2 = version == 2;
        library = NativeLibrary.getInstance(folder.resolve(binary).toString());
        this.token = token;
        // A URI of the form file:/path crashes some FMUs, and that of a Path has three slashes.
        Path path = folder.resolve("resources");
        resources = isVersion2 ? path.toUri().toString().replaceFirst("/$", "") : path + File.separator;
        doStep = function("DoStep");
        callbacks.clear();
        callbacks.setPointer(0, CallbackReference.getFunctionPointer(logger2));
        callbacks.setPointer(Native.POINTER_SIZE, system.getFunction("calloc"));
        callbacks.setPointer(2L * Native.POINTER_SIZE, system.getFunction("free"));
    }

    /** Apple's processors pass the further arguments of printf elsewhere, so there the format stays as it is. */
    private static String filled(String format, @Nullable Pointer argument) {
        int at = format.indexOf('%');
        return argument != null && !Platform.isMac() && format.startsWith("%s", at)
                ? format.substring(0, at) + argument.getString(0) + format.substring(at + 2)
                : format;
    }

    private synchronized void log(String message) {
        messages.add(message.strip());
        if (messages.size() > 3) {
            messages.remove();
        }
    }

    private Function function(String name) {
        return functions.computeIfAbsent(name, any -> library.getFunction((isVersion2 ? "fmi2" : "fmi3") + name));
    }

    /** Some FMUs print the text of a failed assert, and do not log it. The colon at the end has Quadrat quote that. */
    private synchronized FmuFailure failure(String what) {
        system.getFunction("fflush").invokeInt(new @Nullable Object[] {null});
        return new FmuFailure(what + (messages.isEmpty() ? "" : " (" + String.join("; ", messages) + ")") + ":");
    }

    private void check(int status, Supplier<String> what) throws FmuFailure {
        if (status == FATAL) {
            // No function may be called after that, so this process is of no more use.
            System.err.println(failure(what.get()).getMessage());
            Runtime.getRuntime().halt(FATAL);
        }
        if (status > WARNING) {
            throw failure(what.get());
        }
    }

    private int call(String name, @Nullable Object... arguments) {
        @Nullable Object[] all = new @Nullable Object[arguments.length + 1];
        all[0] = instance;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return function(name).invokeInt(all);
    }

    void instantiate() throws FmuFailure {
        synchronized (this) {
            messages.clear();
        }
        @Nullable
        Object[] arguments = isVersion2
                ? new @Nullable Object[] {"quadrat", CO_SIMULATION, token, resources, callbacks, 0, 0}
                : new @Nullable Object[] {
                    "quadrat", token, resources, (byte) 0, (byte) 0, (byte) 0, (byte) 0, null, 0L, null, logger3, null
                };
        instance =
                function(isVersion2 ? "Instantiate" : "InstantiateCoSimulation").invokePointer(arguments);
        if (instance == null) {
            throw failure("the FMU could not be instantiated");
        }
    }

    /** No stop time is named, since a sum of steps may pass it by a rounding error. */
    void initialise(double start) throws FmuFailure {
        Supplier<String> what = () -> "the FMU could not be initialised";
        if (isVersion2) {
            check(call("SetupExperiment", 0, 0.0, start, 0, 0.0), what);
        }
        check(
                isVersion2
                        ? call("EnterInitializationMode")
                        : call("EnterInitializationMode", (byte) 0, 0.0, start, (byte) 0, 0.0),
                what);
        check(call("ExitInitializationMode"), what);
    }

    void step(double time, double length) throws FmuFailure {
        int status = doStep.invokeInt(
                isVersion2
                        ? new @Nullable Object[] {instance, time, length, 1}
                        : new @Nullable Object[] {instance, time, length, (byte) 1, flag[0], flag[1], flag[2], flag[3]
                        });
        if (status == DISCARD || (!isVersion2 && status <= WARNING && flag[1].getByte(0) != 0)) {
            throw failure("the FMU ended the simulation near the time " + time + ", before the time that stop gives");
        }
        check(status, () -> "the FMU failed in the step from the time " + time);
    }

    private int transfer(String direction, Instruction variable) {
        reference.setInt(0, variable.reference());
        return isVersion2
                ? call(direction + variable.type(), reference, 1L, value)
                : call(direction + variable.type(), reference, 1L, value, 1L);
    }

    /** Every platform that has FMUs puts the low byte first, so a narrower integer is the start of a long. */
    void set(Instruction variable, double number) throws FmuFailure {
        switch (variable.type()) {
            case "Real", "Float64" -> value.setDouble(0, number);
            case "Float32" -> value.setFloat(0, (float) number);
            default -> value.setLong(0, (long) number);
        }
        if (!variable.type().equals("Float32") && read(variable.type()) != number) {
            throw new FmuFailure("the variable " + variable.name() + " is of the type " + variable.type()
                    + ", and cannot be " + number);
        }
        check(transfer("Set", variable), () -> "the FMU refused " + number + " for " + variable.name());
    }

    double get(Instruction variable) throws FmuFailure {
        value.clear();
        check(transfer("Get", variable), () -> "the FMU gave no value of " + variable.name());
        return read(variable.type());
    }

    private double read(String type) {
        return switch (type) {
            case "Real", "Float64" -> value.getDouble(0);
            case "Float32" -> value.getFloat(0);
            case "Boolean" -> value.getInt(0) == 0 ? 0 : 1;
            case "Int8" -> value.getByte(0);
            case "UInt8" -> Byte.toUnsignedInt(value.getByte(0));
            case "Int16" -> value.getShort(0);
            case "UInt16" -> Short.toUnsignedInt(value.getShort(0));
            case "Integer", "Int32" -> value.getInt(0);
            case "UInt32" -> (double) Integer.toUnsignedLong(value.getInt(0));
            case "UInt64" -> Double.parseDouble(Long.toUnsignedString(value.getLong(0)));
            default -> (double) value.getLong(0);
        };
    }

    void terminate() throws FmuFailure {
        check(call("Terminate"), () -> "the FMU failed at the end of the simulation");
    }

    void free() {
        if (instance != null) {
            function("FreeInstance").invokeVoid(new Object[] {instance});
            instance = null;
        }
    }
}
