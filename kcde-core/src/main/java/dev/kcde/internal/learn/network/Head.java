package dev.kcde.internal.learn.network;

/** What a network's last layer means: how its raw outputs are scored in training, and read as an answer. */
public sealed interface Head permits MeanHead, ClassHead, MixtureHead {
    /** How many raw outputs a network has. */
    int outputs();

    /** Raw outputs that suit these values of y when x is ignored. Training starts from them. */
    float[] start(double[] y);

    /** Returns the loss of the raw outputs from {@code at} on, and writes its gradient to the same places. */
    double loss(float[] raw, int at, double y, float[] gradient);

    /** The length of the answer that several networks give together. */
    int answerLength(int networks);

    /** Adds the part of one of several networks to an answer that began as zeros. May overwrite the raw outputs. */
    void addAnswer(float[] raw, int at, int network, int networks, double[] answer);
}
