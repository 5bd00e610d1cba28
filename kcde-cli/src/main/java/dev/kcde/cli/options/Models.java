package dev.kcde.cli.options;

import dev.kcde.AnyModel;
import dev.kcde.JointModel;
import dev.kcde.Model;
import dev.kcde.Warning;
import java.util.List;

/** What commands ask of a model, whether it has one response or several. */
public final class Models {
    private Models() {}

    /** Returns the model of the first response, which tells how x is read and how the fit was made. */
    public static Model first(AnyModel model) {
        return model instanceof JointModel joint ? joint.chain().get(0) : (Model) model;
    }

    public static List<Warning> warnings(AnyModel model) {
        return model instanceof JointModel joint
                ? joint.warnings()
                : first(model).summary().warnings();
    }
}
