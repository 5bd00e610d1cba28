package dev.kcde.internal.fit;

import dev.kcde.Warning;
import dev.kcde.internal.data.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the steps of one fit have to tell the user. One thread's. */
public final class Notes {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> findings = new ArrayList<>();

    public void record(String setting, Object value) {
        settings.put(setting, value instanceof Enum<?> constant ? Text.name(constant) : value.toString());
    }

    public void warn(Warning.Kind kind, String message) {
        warnings.add(new Warning(kind, message));
    }

    public void warn(List<Warning> more) {
        warnings.addAll(more);
    }

    /** Adds a whole sentence on what was found or done. */
    public void find(String sentence) {
        findings.add(sentence);
    }

    Map<String, String> settings() {
        return settings;
    }

    List<Warning> warnings() {
        return warnings;
    }

    List<String> findings() {
        return findings;
    }
}
