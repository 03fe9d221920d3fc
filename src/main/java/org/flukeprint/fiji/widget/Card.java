package org.flukeprint.fiji.widget;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.flukeprint.study.Sighting;

/** One cell of a list: a fin's thumbnail with a title and a few lines of text. */
public record Card(Optional<Sighting> fin, String title, Color colour, List<String> lines) {}
