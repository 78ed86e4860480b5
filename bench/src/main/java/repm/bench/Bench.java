package repm.bench;

import picocli.CommandLine.Command;
import picocli.CommandLine;
import java.util.Locale;

/** The entry point of {@code bench/run}. */
@Command(name = "bench/run", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT, subcommands = {GenerateCommand.class})
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
    }
}
