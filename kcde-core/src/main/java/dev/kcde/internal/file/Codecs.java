package dev.kcde.internal.file;

import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.auto.AutoStage;
import dev.kcde.internal.auto.Branch;
import dev.kcde.internal.auto.LevelBranch;
import dev.kcde.internal.auto.Tilt;
import dev.kcde.internal.auto.TwinSwitch;
import dev.kcde.internal.auto.body.ForestDensity;
import dev.kcde.internal.auto.body.Learner;
import dev.kcde.internal.auto.body.LocationScale;
import dev.kcde.internal.auto.body.MarginalDensity;
import dev.kcde.internal.auto.body.NeighbourDensity;
import dev.kcde.internal.auto.body.NetworkDensity;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.encode.EncodeStage;
import dev.kcde.internal.fixed.KernelSmoother;
import dev.kcde.internal.fixed.LevelSmoother;
import dev.kcde.internal.fixed.ProductKernel;
import dev.kcde.internal.learn.boost.BoostedTrees;
import dev.kcde.internal.learn.forest.QuantileForest;
import dev.kcde.internal.learn.network.NetworkModel;
import dev.kcde.internal.stage.LevelStage;
import dev.kcde.internal.stage.MarginalSmoother;
import dev.kcde.internal.stage.SmootherStage;
import java.util.List;

/** Every kind of part that a model file can hold. */
final class Codecs {
    static final List<Codec> ALL = List.of(
            ModelPart.CODEC,
            JointPart.CODEC,
            EncodeStage.CODEC,
            LevelStage.CODEC,
            SmootherStage.CODEC,
            MarginalSmoother.CODEC,
            KernelSmoother.CODEC,
            LevelSmoother.CODEC,
            ProductKernel.CODEC,
            AdaptiveSmoother.CODEC,
            BoostedTrees.CODEC,
            QuantileForest.CODEC,
            NetworkModel.CODEC,
            AutoStage.CODEC,
            Branch.CODEC,
            LevelBranch.CODEC,
            TwinSwitch.CODEC,
            LocationScale.CODEC,
            MarginalDensity.CODEC,
            NeighbourDensity.CODEC,
            ForestDensity.CODEC,
            NetworkDensity.CODEC,
            Learner.ProcessLearner.CODEC,
            Learner.Squashed.CODEC,
            Learner.Trees.CODEC,
            Learner.Forest.CODEC,
            Learner.Network.CODEC,
            Tilt.CODEC);

    private Codecs() {}
}
