package org.quadrat.lib.process;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ends the programs of the runs under way, and removes their folders, if this process dies without doing so itself.
 *
 * <p>No code of ours runs after SIGKILL, but the system closes our pipes. So one small shell process reads from a pipe
 * which runs are under way, and cleans up after those when the pipe closes. It serves all runs, and ends when there
 * have been none for a while. Where there is no {@code /bin/sh}, there is no watchdog.
 */
final class Watchdog {
    private static final long IDLE_MILLIS = 1000;

    /** Reads the lines "folder ID PATH", "program ID PID" and "done ID". Paths are only ever held in variables. */
    private static final String SCRIPT = """
        trap '' HUP INT QUIT TERM
        ids=' '
        while IFS= read -r line; do
          rest=${line#* }; id=${rest%% *}; value=${rest#* }
          case $line in
            folder*) ids="$ids$id "; eval "folder_$id=\\$value" ;;
            program*) eval "program_$id=\\$value" ;;
            done*) ids="${ids%% $id *} ${ids#* $id }"; unset "folder_$id" "program_$id" ;;
          esac
        done
        end_tree() {
          kill -STOP "$1" || return
          for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end_tree "$child"; done
          kill -KILL "$1"
        }
        for id in $ids; do
          eval "program=\\$program_$id"
          [ -z "$program" ] || end_tree "$program"
        done
        for id in $ids; do
          eval "folder=\\$folder_$id"
          for round in 1 2 3 4 5; do
            marked=$(grep -lzxF -e "$1=$folder" /proc/[0-9]*/environ)
            [ -n "$marked" ] || break
            for file in $marked; do file=${file#/proc/}; end_tree "${file%/environ}"; done
          done
          rm -rf -- "$folder"
        done
        """;

    private static @Nullable Watchdog present;

    private final OutputStream pipe;
    private long lastId;
    private int underWay;

    private Watchdog(OutputStream pipe) {
        this.pipe = pipe;
    }

    /** The watch over one run, until it is closed. */
    record Guard(Watchdog watchdog, long id) implements AutoCloseable {
        void watch(Process process) {
            watchdog.send("program " + id + " " + process.pid());
        }

        @Override
        public void close() {
            watchdog.release(id);
        }
    }

    /** Starts to watch over the run in a folder that was made for it. */
    static Guard guard(Path folder) {
        String path = folder.toString();
        Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        // The watchdog removes the folder, so it must never get a name that is cut or garbled.
        boolean canBeSent = !path.contains("\n") && charset.newEncoder().canEncode(path);
        Guard guard;
        synchronized (Watchdog.class) {
            if (present == null) {
                present = start();
            }
            Watchdog watchdog = canBeSent ? present : new Watchdog(OutputStream.nullOutputStream());
            watchdog.underWay++;
            guard = new Guard(watchdog, ++watchdog.lastId);
        }
        guard.watchdog().send(("folder " + guard.id() + " " + path + "\n").getBytes(charset));
        return guard;
    }

    private static Watchdog start() {
        // In a session of its own, it outlives a signal to our whole process group.
        List<String> command = new ArrayList<>(Stream.of("/usr/bin/setsid", "/bin/setsid")
                .filter(name -> new File(name).canExecute())
                .limit(1)
                .toList());
        command.addAll(List.of("/bin/sh", "-c", SCRIPT, "quadrat-watchdog", Programs.MARK));
        Watchdog watchdog;
        try {
            watchdog = new Watchdog(new ProcessBuilder(command)
                    .directory(new File("/"))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream());
        } catch (IOException noShell) {
            watchdog = new Watchdog(OutputStream.nullOutputStream());
        }
        Background.THREADS.execute(watchdog::endWhenIdle);
        return watchdog;
    }

    private void release(long id) {
        send("done " + id);
        synchronized (Watchdog.class) {
            underWay--;
        }
    }

    private void endWhenIdle() {
        try {
            synchronized (Watchdog.class) {
                long seen;
                do {
                    seen = lastId;
                    Watchdog.class.wait(IDLE_MILLIS);
                } while (underWay > 0 || lastId != seen);
                retire();
            }
            pipe.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException alreadyEnded) {
            retire();
        }
    }

    private void send(String line) {
        send((line + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    private void send(byte[] line) {
        try {
            synchronized (pipe) {
                pipe.write(line);
                pipe.flush();
            }
        } catch (IOException endedByAnother) {
            retire();
        }
    }

    /** Lets the next run start another watchdog. */
    private void retire() {
        synchronized (Watchdog.class) {
            if (equals(present)) {
                present = null;
            }
        }
    }
}
