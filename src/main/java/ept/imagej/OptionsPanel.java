package ept.imagej;

import ept.RefusedException;
import ept.image.Picture;
import ept.image.io.Lengths;
import ept.job.Group;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.job.options.ShapeLine;
import ept.report.Decimal;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/**
 * The fields of a form, group by group, in columns. The third has what few users need, in tabs. A
 * field shows only while it has an effect, which keeps the dialog short.
 */
final class OptionsPanel {
  final JPanel panel = new JPanel(new GridBagLayout());
  final JTabbedPane advanced = Widgets.plain(new JTabbedPane());
  private final CommandForm form;
  private final Options initial;
  private final Map<Option, OptionField> fields = new EnumMap<>(Option.class);
  private final Map<JLabel, List<Option>> headings = new HashMap<>();
  private final List<Group> tabs = new ArrayList<>();

  /** The options as far as they could be read when {@link #follow} was last called. */
  Options typed;

  OptionsPanel(CommandForm form, Options initial, Picture picture, List<Integer> colours) {
    this.form = form;
    this.initial = initial;
    typed = initial;
    for (Option option : form.options) {
      UnaryOperator<String> wording = choice -> Wording.choice(option, choice, typed);
      OptionField field = new OptionField(option, form.job, hint(option, picture), wording);
      // A study's default tolerance depends on its edges, so an unset one stays blank.
      field.setText(initial.has(option) ? initial.text(option) : option.defaultFor(form.job));
      fields.put(option, field);
    }

    if (fields.containsKey(Option.MATERIALS)) {
      OptionField materials = field(Option.MATERIALS);
      materials.shown =
          new MaterialList(colours, picture.slices() == 1, materials, field(Option.AIR)).panel;
    }
    if (fields.containsKey(Option.VARY)) {
      ShapeLine shape = ShapeLine.parse(picture.shapeLine());
      field(Option.VARY).shown = new VariationEditor(field(Option.VARY), shape, form.job).panel;
    }
    boolean narrow = form.job == Job.TRACE;
    add(column(option -> !isAdvanced(option) && (narrow || describesMask(option))));
    add(column(option -> !isAdvanced(option) && !narrow && !describesMask(option)));
    for (Group group : form.groups()) {
      if (form.optionsOf(group).stream().anyMatch(OptionsPanel::isAdvanced)) {
        JPanel tab = new JPanel(new BorderLayout());
        tab.setBorder(BorderFactory.createEmptyBorder(0, Widgets.scaled(8), Widgets.scaled(4), 0));
        tab.add(
            column(option -> isAdvanced(option) && option.group() == group), BorderLayout.NORTH);
        tabs.add(group);
        advanced.addTab("", tab);
      }
    }
    add(advanced);
    follow();
    tabs.stream()
        .filter(this::hasAdvancedValue)
        .findFirst()
        .ifPresent(group -> advanced.setSelectedIndex(tabs.indexOf(group)));
  }

  Collection<OptionField> fields() {
    return fields.values();
  }

  OptionField field(Option option) {
    return Objects.requireNonNull(fields.get(option));
  }

  /** Whether the third column holds a value that the user should not overlook. */
  boolean hasAdvancedValue() {
    return tabs.stream().anyMatch(this::hasAdvancedValue);
  }

  private boolean hasAdvancedValue(Group group) {
    return form.optionsOf(group).stream()
        .map(this::field)
        .filter(field -> field.isVisible() && isAdvanced(field.option))
        .anyMatch(field -> !field.text().equals(field.option.defaultFor(form.job)));
  }

  /** The options as typed, without those that are hidden. A bad value's field gets the focus. */
  Options read() {
    Options options = initial;
    for (OptionField field : fields()) {
      try {
        options = options.with(field.option, field.isVisible() ? field.text() : "");
      } catch (RefusedException refusal) {
        if (isAdvanced(field.option)) {
          advanced.setSelectedIndex(tabs.indexOf(field.option.group()));
        }
        field.editor.requestFocusInWindow();
        throw refusal;
      }
    }
    return options;
  }

  /** Reads what is typed, and hides what has no effect. Returns whether fields came or went. */
  boolean follow() {
    typed = initial;
    for (OptionField field : fields()) {
      try {
        typed = typed.with(field.option, field.text());
      } catch (RefusedException halfTyped) {
        typed = typed.with(field.option, "");
      }
    }
    boolean changed = false;
    for (OptionField field : fields()) {
      boolean used =
          typed.unusedBecause(field.option).isEmpty()
              && !(field.option == Option.MATERIALS && typed.is(Option.AIR, "selection"));
      changed |= used != field.isVisible();
      field.setVisible(used);
      field.editor.repaint(); // Its choices may read otherwise now.
    }
    headings.forEach(
        (heading, members) ->
            heading.setVisible(members.stream().map(this::field).anyMatch(OptionField::isVisible)));
    for (int tab = 0; tab < tabs.size(); tab++) {
      String name = tabs.get(tab).heading().split(" ", -1)[0];
      advanced.setTitleAt(tab, hasAdvancedValue(tabs.get(tab)) ? name + " •" : name);
    }
    return changed;
  }

  private static boolean describesMask(Option option) {
    return option.group() == Group.GEOMETRY || option.group() == Group.EDGES;
  }

  private static boolean isAdvanced(Option option) {
    Group group = option.group();
    return group == Group.ACCURACY
        || group == Group.FIGURES
        || (group == Group.OUTPUT && option != Option.OUT);
  }

  private JPanel column(Predicate<Option> belongs) {
    JPanel column = new JPanel(new GridBagLayout());
    for (Group group : form.groups()) {
      List<Option> members = form.optionsOf(group);
      members.removeIf(belongs.negate());
      if (!members.isEmpty()) {
        JLabel heading = Widgets.heading(group.heading(), 12);
        heading.setBorder(BorderFactory.createEmptyBorder(Widgets.scaled(6), 0, 0, 0));
        headings.put(heading, members);
        Widgets.addLine(column, heading);
      }
      members.forEach(option -> Widgets.addLine(column, field(option).label, field(option).shown));
    }
    return column;
  }

  private void add(JComponent column) {
    GridBagConstraints place = new GridBagConstraints();
    place.anchor = GridBagConstraints.NORTHWEST;
    place.weightx = 1;
    place.weighty = 1;
    boolean first = panel.getComponentCount() == 0 || column.getComponentCount() == 0;
    place.insets = new Insets(0, first ? 0 : Widgets.scaled(12), 0, 0);
    panel.add(column, place);
  }

  private static String hint(Option option, Picture picture) {
    if (picture.hasScale() && (option == Option.PIXEL || option == Option.WIDTH)) {
      double metres = picture.pixelWidth() * (option == Option.PIXEL ? 1 : picture.width());
      return Lengths.format(Double.parseDouble(Decimal.rounded(metres, 5))) + " (calibration)";
    }
    return option.hint();
  }
}
