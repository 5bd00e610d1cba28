package dev.kcde.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The one local session of all tests, and the condition that skips them on a JDK where Spark does not run. */
public final class LocalSpark implements ExecutionCondition {
    private static final List<Integer> SUPPORTED_JDKS = List.of(17, 21);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        int jdk = Runtime.version().feature();
        return SUPPORTED_JDKS.contains(jdk)
                ? ConditionEvaluationResult.enabled("Spark runs on JDK " + jdk)
                : ConditionEvaluationResult.disabled("Spark 4.0 runs on JDK " + SUPPORTED_JDKS + ", not on " + jdk);
    }

    public static SparkSession session() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate();
    }
}
