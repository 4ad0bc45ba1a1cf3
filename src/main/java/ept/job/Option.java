package ept.job;

import static ept.job.Group.ACCURACY;
import static ept.job.Group.OUTPUT;
import static ept.job.Group.SWEEP;
import static ept.job.Group.TRACING;
import static ept.job.Job.CONVERGENCE;
import static ept.job.Job.DISPERSION;
import static ept.job.Job.PREVIEW;
import static ept.job.Job.RESONANCES;
import static ept.job.Job.SCATTERING;
import static ept.job.Job.TRACE;
import static ept.job.Job.TUNE;
import static ept.job.options.OptionRow.AXISYMMETRIC_JOBS;
import static ept.job.options.OptionRow.MASK_JOBS;
import static ept.job.options.OptionRow.MODEL_JOBS;
import static ept.job.options.OptionRow.MODE_JOBS;
import static ept.job.options.OptionRow.SOLVING_JOBS;
import static ept.job.options.OptionRow.SWEEP_JOBS;
import static ept.job.options.OptionRow.jobs;
import static ept.job.options.OptionRow.row;
import static ept.job.options.ValueKind.choice;
import static ept.job.options.ValueKind.coordinates;
import static ept.job.options.ValueKind.count;

import ept.Internal;
import ept.geometry.Family;
import ept.geometry.Side;
import ept.job.options.Metals;
import ept.job.options.OptionLimits;
import ept.job.options.OptionRow;
import ept.job.options.Rules;
import ept.job.options.SolidRules;
import ept.job.options.ValueKind;
import ept.resonance.ResonanceSolver;
import ept.scattering.ScatteringSolver;
import ept.solid.SolidSolver;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/**
 * The one table of options, which feeds the parser, the checks, the solvers, the dialogs, the help
 * and the manual. To add an option, add a row beside the others of its group; {@code OptionRow}
 * lists what a row can state.
 */
public enum Option {
  GEOMETRY(
      row(Group.GEOMETRY, MASK_JOBS, choice("planar|axisymmetric|3d"), "Geometry")
          .volumesToo()
          .help(
              "Required. planar: a cross-section that does not change with depth. axisymmetric: a body of revolution. 3d: a stack or an STL file as one volume.")
          .offers("3d", jobs(RESONANCES))
          .required(
              "planar for a cross-section, or geometry=axisymmetric for a body of revolution.")
          .checkedBy(SolidRules::check)
          .checkedBy(Rules::checkPorts)),
  AXIS(
      row(Group.GEOMETRY, MASK_JOBS, choice("bottom|top|left|right|centre"), "Axis")
          .help("The edge of the image that is the axis, or centre if both halves are drawn.")
          .byDefault("bottom")
          .unusedIf(o -> !Rules.isAxisymmetric(o), "on a planar mask")),
  PIXEL(
      row(Group.GEOMETRY, MASK_JOBS, ValueKind.LENGTH, "Pixel size")
          .volumesToo()
          .help(
              "Width of a pixel, such as 0.2mm. Without it or width, the image's calibration is used. For a shape or a drawing it sets only the grid of the maps.")
          .hint("such as 0.2mm")),
  WIDTH(
      row(Group.GEOMETRY, MASK_JOBS, ValueKind.LENGTH, "Or image width")
          .volumesToo()
          .help("Size of the whole image across, in place of pixel.")
          .hint("such as 115mm")
          .excludes(PIXEL)),
  SPACING(
      solid(Group.GEOMETRY, ValueKind.LENGTH, "Slice spacing")
          .help(
              "3d: the distance between slices. Without it, the calibration's, or a pixel's width.")
          .hint("automatic")),
  UNIT(
      row(Group.GEOMETRY, MASK_JOBS, ValueKind.UNIT, "File's unit")
          .volumesToo()
          .help(
              "The unit of length in an STL file, or in a DXF file or a point list that states none, such as mm.")
          .hint("the file's own")),
  DEPTH(
      row(Group.GEOMETRY, SOLVING_JOBS, ValueKind.LENGTH, "Depth")
          .help(
              "Planar: the size normal to the image. It places the lids of resonances, and adds the lids' loss; for TE with ports it is the broad wall of an E-plane part.")
          .unusedIf(Rules::isAxisymmetric, "on an axisymmetric mask")
          .unusedIf(
              o -> o.job() == CONVERGENCE && !o.hasPorts() && !Rules.hasHybrids(o),
              "in a study of frequencies")
          .unusedIf(Rules::isUnmappedTmSweep, "on a TM sweep without field maps or wall loss")
          .unusedIf(Rules::isGuide, "on the cross-section of a guide")
          .resonances(ResonanceSolver::depth)
          .sweep(ScatteringSolver::depth)),
  AIR(
      row(Group.GEOMETRY, MASK_JOBS, choice("white|black|selection"), "Air is")
          .volumesToo()
          .help(
              "What is air, as the image looks on screen, or the image's area selection. The rest is metal.")
          .byDefault("white")),
  MATERIALS(
      row(Group.GEOMETRY, MASK_JOBS, ValueKind.MATERIALS, "Materials")
          .volumesToo()
          .help(
              "Such as [black: eps 3 tand 0.01; #ff0000: eps 38 mu 1; 7: metal]. A name or hex code is a displayed colour, a number a pixel value. In a drawing they are the names of layers.")
          .hint("such as red: eps 38")
          .refusedIf(
              o -> o.is(AIR, "selection"),
              "air=selection makes all else metal, so it cannot have materials. Leave one out.")),

  LEFT(
      edge("Left")
          .help(
              "What air meets at the left edge: metal, an electric or magnetic symmetry plane, a port, or the opposite edge if both are periodic. In a sweep, metal has loss only with conductivity or rs.")),
  RIGHT(edge("Right").help("The same for the right edge.")),
  TOP(edge("Top").help("The same for the top edge.")),
  BOTTOM(edge("Bottom").help("The same for the bottom edge.")),

  FRONT(face("Front").help("3d: what air meets before the first slice.")),
  BACK(face("Back").help("3d: what air meets after the last slice.")),
  PHASE(
      row(Group.EDGES, jobs(RESONANCES, CONVERGENCE), ValueKind.DEGREES, "Phase advance (°)")
          .help(
              "Between periodic edges: the advance in degrees over the image, from left to right, or along the axis.")
          .byDefault("0")
          .unusedIf(o -> !Rules.repeats(o, true), "unless those edges are periodic")
          .resonancesBy(Rules::setPhases)),
  PHASEY(
      row(Group.EDGES, MODE_JOBS, ValueKind.DEGREES, "Phase, upwards (°)")
          .help(
              "Planar: the same from the bottom edge to the top. In a dispersion diagram it is held, in place of the path Γ-X-M-Γ.")
          .byDefault("0")
          .byDefault(DISPERSION, "")
          .unusedIf(o -> !Rules.repeats(o, false), "unless top and bottom are periodic")
          .unusedIf(
              o -> o.job() == DISPERSION && !Rules.repeats(o, true),
              "where the diagram runs through it")
          .resonancesBy(Rules::setPhases)),

  VARY(
      row(Group.DESIGN, jobs(RESONANCES, SCATTERING, PREVIEW), ValueKind.VARIATION, "Vary")
          .help(
              "A shape's dimension, or wall. With a range and steps it is a study, as in radius:50mm:54mm:5. Tuning needs only the name, and keeps to a range if given.")
          .hint("such as radius:50mm:54mm:5")
          .requiredIf(o -> o.job() == TUNE, "equator_radius, say, or vary=wall.")
          .refusedInVolumes()
          .checkedBy(Rules::checkVariation)),
  REGION(
      row(Group.DESIGN, jobs(RESONANCES, SCATTERING, PREVIEW), ValueKind.REGION, "Wall's region")
          .help(
              "With vary=wall: the rectangle in which the wall moves, in pixels from the top left corner, or as four lengths in the coordinates of the tables. Without it, the image's selection.")
          .hint("the selection")
          .unusedIf(o -> !o.has(VARY) || Rules.variesADimension(o), "without vary=wall")),
  TARGET(
      row(Group.DESIGN, jobs(TUNE), ValueKind.TARGET, "Target")
          .help("Required. The frequency to reach, or flat for the same field in all cells.")
          .hint("such as 1.3GHz")
          .required("1.3GHz, say, or target=flat.")),
  MODE(
      row(Group.DESIGN, jobs(TUNE), count(1, OptionLimits.MODES), "Mode to tune")
          .help(
              "Its number before tuning. Without it, the mode nearest the target; in a passband, the one with the highest R/Q.")
          .hint("automatic")),

  FAMILY(
      row(Group.MODES, SOLVING_JOBS, choice("TM|TE|both"), "Family")
          .help(
              "Planar TM has E normal to the image (H-plane parts); axisymmetric TM has Ez, Er and Hφ. A sweep takes one family.")
          .byDefault("TM")
          .offers("both", MODE_JOBS)
          .refuses(
              "both",
              Rules::isSweep,
              "A sweep takes one family: TM for an H-plane part, or TE with depth for an E-plane part.")
          .unusedIf(Rules::hasOnlyHybrids, "unless m or halfwaves includes 0")
          .unusedIf(Rules::isGuide, "on the cross-section of a guide, whose modes are all listed")
          .resonancesBy(Option::setFamilies)
          .sweepBy((solver, o, self) -> solver.family(o.choice(self, Family.class)))),
  M(
      row(Group.MODES, SOLVING_JOBS, ValueKind.ORDERS, "Azimuthal order m")
          .help(
              "Axisymmetric: the orders to search, such as 1 for dipole modes, or 0,1,2. family applies to 0. A cos and sin pair is listed once.")
          .byDefault("0")
          .unusedIf(o -> !Rules.isAxisymmetric(o), "on a planar mask")
          .refusedIf(
              o -> Rules.isSweep(o) && Rules.orders(o).length > 1,
              "A sweep takes one azimuthal order, such as m=1 for TE11 waves.")
          .sweep((solver, m) -> solver.order((int) m))
          .resonancesBy(Rules::setOrders)),
  HALFWAVES(
      row(Group.MODES, MODE_JOBS, ValueKind.ORDERS, "Half waves in depth")
          .help(
              "Planar, with depth: the half waves between the metal lids, such as 1, or 0,1,2. family applies to 0.")
          .byDefault("0")
          .unusedIf(Rules::isAxisymmetric, "on an axisymmetric mask")
          .unusedIf(Rules::isSweep, "on a part with ports")
          .unusedIf(Rules::isGuide, "on the cross-section of a guide")
          .resonancesBy(Rules::setOrders)),
  MODES(
      row(Group.MODES, MODE_JOBS, count(1, OptionLimits.MODES), "Number of modes")
          .volumesToo()
          .help("How many modes to find: the lowest, or those nearest a frequency.")
          .byDefault("6")
          .unusedIf(Rules::isSweep, "on a part with ports")
          .resonances((solver, count) -> solver.modes((int) count))
          .volume((solver, count) -> solver.modes((int) count))),
  NEAR(
      row(Group.MODES, MODE_JOBS, ValueKind.FREQUENCY, "Near frequency")
          .volumesToo()
          .help("Find the modes nearest this frequency, such as 1.3GHz.")
          .hint("such as 1.3GHz")
          .unusedIf(Rules::isSweep, "on a part with ports")
          .resonances(ResonanceSolver::near)
          .volume(SolidSolver::near)),

  FROM(
      band(ValueKind.FREQUENCY, "From")
          .help("Required for a sweep: its first frequency.")
          .hint("such as 8GHz")
          .requiredIf(Rules::isSweep, "8GHz, say, for the first frequency of the sweep.")
          .sweepBy(Option::setBand)),
  TO(
      band(ValueKind.FREQUENCY, "To")
          .help("Required for a sweep: its last frequency.")
          .hint("such as 12GHz")
          .requiredIf(Rules::spansABand, "12GHz, say, for the last frequency of the sweep.")
          .checkedBy(Rules::checkBand)),
  POINTS(
      row(SWEEP, jobs(SCATTERING, CONVERGENCE, DISPERSION), count(1, OptionLimits.POINTS), "Points")
          .help(
              "Evenly spaced frequencies in the sweep. In a dispersion diagram, the points on each leg, 19 by default.")
          .byDefault("201")
          .byDefault(DISPERSION, "19")
          .unusedIf(o -> o.job() != DISPERSION && Rules.isClosed(o), "without ports")
          .checkedBy(Rules::checkDiagram)),
  MAXBETA(
      row(SWEEP, jobs(DISPERSION), ValueKind.POSITIVE, "Largest β (1/m)")
          .help(
              "For the cross-section of a guide: the last propagation constant, in radians a metre.")
          .hint("automatic")
          .unusedIf(o -> !Rules.isGuide(o), "between periodic edges")),
  FIELDAT(
      row(SWEEP, jobs(SCATTERING), ValueKind.FREQUENCIES, "Map the field at")
          .help("Frequencies at which to map the driven field, such as 10GHz,15GHz.")
          .hint("such as 10GHz")
          .unusedIf(Rules::hasNoMaps, "with fields=none")
          .sweepBy((solver, o, self) -> solver.fieldsAt(o.numbers(self)))),
  DRIVE(
      row(SWEEP, jobs(SCATTERING), count(1, OptionLimits.PORTS), "Driven port")
          .unusedIf(Rules::drivesNothing, "without field maps or loss")
          .help(
              "The port that the wave comes in by, for those maps and for the power that is lost.")
          .byDefault("1")),
  PLANES(
      row(SWEEP, jobs(SCATTERING), ValueKind.OFFSETS, "Reference planes")
          .help(
              "Moves the planes that S refers to into the part, or out if negative: one length for all ports, or one for each, such as 10mm,0mm.")
          .hint("the image's edges")
          .sweepBy((solver, o, self) -> solver.referencePlanes(o.numbers(self)))),
  IMPEDANCE(
      row(SWEEP, jobs(SCATTERING), ValueKind.RESISTANCE, "Refer to (ohm)")
          .help(
              "Renormalises S to this impedance in ohms, from a coaxial port's line impedance, or a waveguide's wave impedance.")
          .hint("each port's own")
          .sweep(ScatteringSolver::referenceImpedance)),
  MEASURED(
      row(SWEEP, jobs(SCATTERING), ValueKind.FILE, "Measured file")
          .help(
              "A Touchstone file, such as filter.s2p, to draw over the sweep and compare with it.")
          .hint("such as filter.s2p")),

  TOLERANCE(
      row(ACCURACY, SOLVING_JOBS, ValueKind.TOLERANCE, "Tolerance")
          .volumesToo()
          .help(
              "The basis grows until the estimated error is below this. For a sweep it is the error in S, and the default is 0.002. For a volume the default is 0.05%.")
          .hint("automatic")
          .byDefault(RESONANCES, "0.01%")
          .byDefault(DISPERSION, "0.01%")
          .byDefault(SCATTERING, "0.002")
          .resonances(ResonanceSolver::tolerance)
          .volume(SolidSolver::tolerance)
          .sweep(ScatteringSolver::tolerance)),
  BASIS(
      row(ACCURACY, MODEL_JOBS, ValueKind.BASIS, "Fixed basis")
          .help("Use this many canonical modes, such as 800, or 20x30 across and up.")
          .hint("automatic")
          .refusedInVolumes()
          .resonancesBy((solver, o, self) -> solver.basis(ValueKind.toBasis(o.text(self))))
          .sweepBy((solver, o, self) -> solver.basis(ValueKind.toBasis(o.text(self))))),
  SIZES(
      row(ACCURACY, jobs(CONVERGENCE), ValueKind.BASES, "Or bases to try")
          .help(
              "The bases of a study, such as 50,150,500 or 1x10,1x20. Without it they rise to basis, or to 1024.")
          .hint("automatic")
          .excludes(BASIS)),
  PORTMODES(
      row(ACCURACY, SWEEP_JOBS, count(1, OptionLimits.PORT_MODES), "Modes a port")
          .help(
              "List this many modes on each port, and use no fewer. Without it they are chosen for the tolerance.")
          .hint("automatic")
          .unusedIf(Rules::isClosed, "without ports")
          .sweep((solver, count) -> solver.portModes((int) count))),
  MODEL(
      row(ACCURACY, MODEL_JOBS, choice("exact|lossy-fill|both"), "Model of metal")
          .help("Exact walls, or the paper's lossy fill. Only a convergence study takes both.")
          .byDefault("exact")
          .refusedInVolumes()
          .offers("both", jobs(CONVERGENCE))
          .refuses(
              "both",
              o -> o.job() != CONVERGENCE,
              "model=both is for a convergence study. Use model=exact or model=lossy-fill.")),
  FILLTAND(
      row(ACCURACY, MODEL_JOBS, ValueKind.POSITIVE, "Fill's loss tangent")
          .help("Lossy fill: the loss tangent that stands for metal.")
          .byDefault("10000")
          .unusedIf(Rules::isExact, "with model=exact")
          .resonancesBy(Option::setLossyFill)
          .sweep(ScatteringSolver::lossyFill)),
  KRATIO(
      row(ACCURACY, jobs(RESONANCES, CONVERGENCE), ValueKind.POSITIVE, "Least kr/ki")
          .help(
              "Lossy fill: a mode is physical if the real part of k is over this many times the imaginary part.")
          .byDefault("10")
          .unusedIf(Rules::isExact, "with model=exact")
          .unusedIf(Rules::isSweep, "on a part with ports")),

  CONDUCTIVITY(
      wallLoss(ValueKind.CONDUCTIVITY, "Conductivity (S/m)")
          .help(
              "Of the metal, in S/m, or by name: copper, silver, gold, aluminium, tungsten, zinc, tin, lead, titanium, stainless. The default is copper's; a sweep without it or rs has no wall loss.")
          .byDefault("58000000")
          .byDefault(SCATTERING, "")
          .sweep(ScatteringSolver::conductivity)
          .unusedIf(Rules::hasSurfaceResistance, "beside rs")
          .resonances(ResonanceSolver::conductivity)
          .volume(SolidSolver::conductivity)),
  RS(
      wallLoss(ValueKind.SURFACE, "Or resistance (ohm)")
          .help(
              "Surface resistance of the metal, in place of conductivity: ohms, as in 0.01 or 10nOhm, or niobium as a superconductor.")
          .hint("such as 10nOhm, or niobium")
          .excludes(CONDUCTIVITY)
          .refuses("niobium", Rules::isSweep, "A sweep takes rs in ohms, such as rs=20nOhm.")
          .sweep(ScatteringSolver::surfaceResistance)
          .resonancesBy((solver, o, self) -> solver.surfaceResistance(Metals.resistance(o)))
          .volumeBy((solver, o, self) -> solver.surfaceResistance(Metals.resistance(o)))),
  TEMPERATURE(
      niobium(ValueKind.KELVIN, "Temperature (K)")
          .help("With rs=niobium: the wall's temperature in kelvin, up to 4.6.")
          .byDefault("2")),
  RESIDUAL(
      niobium(ValueKind.RESIDUAL, "Residual resistance")
          .help("With rs=niobium: what is added to the BCS resistance, such as 10nOhm.")
          .byDefault("1e-8")),
  EACC(
      figure(ValueKind.GRADIENT, "Scale to Eacc")
          .help(
              "Scales the fields, power and voltage of each accelerating mode to this Eacc, such as 20MV/m. Without it each mode stores 1 J.")
          .hint("1 J stored")
          .unusedIf(Rules::hasNoBeam, "unless the modes are axisymmetric TM")
          .resonances(ResonanceSolver::acceleratingField)
          .volume(SolidSolver::acceleratingField)),
  BEAMLINE(
      solid(Group.FIGURES, coordinates("x1,y1,z1,x2,y2,z2"), "Beam line")
          .help(
              "3d: the ends of the line for voltage and R/Q, in voxels from the stack's first corner, or in an STL file's coordinates.")
          .hint("x1,y1,z1,x2,y2,z2")),
  BETA(
      figure(ValueKind.SPEED, "Particle speed (v/c)")
          .help(
              "The speed at which voltage and transit-time factor are taken, as a part of light's.")
          .byDefault("1")
          .unusedIf(
              o -> Rules.hasNoBeam(o) && !Rules.hasDipoles(o),
              "unless the modes are axisymmetric TM, or have m = 1 or 2")
          .resonances(ResonanceSolver::beta)
          .volume(SolidSolver::beta)),
  ACTIVE(
      figure(ValueKind.LENGTH, "Active length")
          .help("The length that Eacc refers to. The length that was used is in the table.")
          .hint("automatic")
          .unusedIf(Rules::hasNoBeam, "unless the modes are axisymmetric TM")
          .resonances(ResonanceSolver::activeLength)
          .volume(SolidSolver::activeLength)),
  MIRROR(
      row(
              Group.FIGURES,
              jobs(RESONANCES),
              choice("none|left|right|top|bottom"),
              "Half cell, mirror at")
          .help("The edge at which a half cell is mirrored. Figures are then for the whole cell.")
          .byDefault("none")
          .refusedInVolumes()
          .resonancesBy(Option::setMirror)),

  INSIDE(
      row(TRACING, jobs(TRACE), coordinates("x,y"), "Point inside")
          .help("Required. A point in the cavity, in pixels from the top left corner.")
          .hint("x,y")
          .required("x,y, a point in the cavity, in pixels.")),
  AXISLINE(
      row(TRACING, jobs(TRACE), coordinates("x1,y1,x2,y2"), "Axis line")
          .help(
              "A line along the axis, which becomes the mask's bottom edge. A planar drawing has none.")
          .hint("x1,y1,x2,y2")),
  RULER(
      row(TRACING, jobs(TRACE), coordinates("x1,y1,x2,y2"), "Ruler line")
          .help("Required. A line of known length.")
          .hint("x1,y1,x2,y2")
          .required("x1,y1,x2,y2, a line of known length, in pixels.")),
  LENGTH(
      row(TRACING, jobs(TRACE), ValueKind.LENGTH, "Ruler's length")
          .help("Required. The ruler's true length.")
          .hint("such as 115.4mm")
          .required("100mm, say, for the true length of the ruler.")),
  INK(
      row(TRACING, jobs(TRACE), ValueKind.INK, "Wall's colour")
          .help(
              "The colour of the wall's line, such as blue or #0000d0, or a point on that line. Other colours are ignored.")
          .hint("any; or blue, #0000d0, x,y")),
  SNAP(
      row(TRACING, jobs(TRACE), choice("both|axis|ruler|none"), "Snap to the drawing")
          .help(
              "Which lines may move onto a centre line, ticks or line ends close by. The others stay as given.")
          .byDefault("both")),
  CORNERS(
      row(TRACING, jobs(TRACE), coordinates("x1,y1,x2,y2,x3,y3,x4,y4"), "Rectangle's corners")
          .help(
              "Corrects a photo's perspective: the corners of a rectangle on the sheet, in order round it.")
          .hint("only for a slanted photo")),
  SIDES(
      row(TRACING, jobs(TRACE), coordinates("a,b"), "Rectangle's sides")
          .help("With corners: the true lengths of its first and second side, in any one unit.")
          .hint("such as 297,210")
          .requiredIf(
              o -> o.has(CORNERS),
              "297,210, say, for the true lengths of the rectangle's first and second side.")
          .unusedIf(o -> !o.has(CORNERS), "without corners")),

  FIELDS(
      row(OUTPUT, jobs(RESONANCES, SCATTERING), choice("magnitude|all|none"), "Field maps")
          .volumesToo()
          .help("Map the magnitudes of E and H, the signed components too, or no fields at all.")
          .byDefault("magnitude")
          .unusedIf(
              o -> Rules.isSweep(o) && !o.has(FIELDAT) && !Rules.hasNoMaps(o), "without fieldat")),
  DETAIL(
      row(OUTPUT, jobs(RESONANCES), ValueKind.MODE_NUMBERS, "Modes in detail")
          .help("The modes that get wall plots, a sensitivity map and exports, such as 1,9.")
          .byDefault("1")
          .unusedIf(Rules::isLossyFill, "with model=lossy-fill, which has no figures of merit")
          .unusedIf(Rules::hasNoDetails, "with fields=none and no export")
          .volumesIf(Rules::exports, "on a volume without export=vtk")
          .checkedBy(Rules::checkDetail)),
  EXPORT(
      row(OUTPUT, jobs(RESONANCES), choice("none|t7|astra|both|vtk"), "Export for tracking")
          .volumesToo()
          .help(
              "Axisymmetric TM: write those modes as Superfish T7 or ASTRA files. 3d: vtk, for ParaView.")
          .refuses(
              "vtk",
              o -> !SolidRules.isSolid(o),
              "export=vtk is for geometry=3d. Give t7 or astra.")
          .byDefault("none")
          .refusedIf(
              Rules::isLossyFill,
              "The lossy fill's field is too rough on the axis for tracking. Export with model=exact.")
          .refusedIf(
              o -> Rules.hasNoBeam(o) && !SolidRules.isSolid(o),
              "export is for axisymmetric TM modes, which have Ez on the axis. Leave it out.")
          .refusedIf(
              Rules::isPeriodic,
              "export is for standing waves. Close the ends with electric or magnetic walls.")
          .refusedIf(
              o -> o.is(DETAIL, "none"),
              "export writes the modes that detail names, and that is none. Give detail=1 or detail=all.")),
  FRAMES(
      row(OUTPUT, jobs(RESONANCES, SCATTERING), count(2, OptionLimits.FRAMES), "Frames a period")
          .unusedIf(o -> o.job() == SCATTERING && !o.has(FIELDAT), "without fieldat")
          .unusedIf(o -> o.job() != SCATTERING && !Rules.isPeriodic(o), "without periodic edges")
          .unusedIf(Rules::hasNoMaps, "with fields=none")
          .help("Frames of the stack that plays as a travelling wave.")
          .byDefault("24")),
  PICTURES(
      saving(choice("png|svg|both"), "Pictures as")
          .help("The form of saved pictures and plots. SVG keeps lines and text sharp at any size.")
          .byDefault("png")),
  PICTUREWIDTH(
      saving(count(400, 4000), "Picture width")
          .help(
              "Width of saved pictures and plots, in pixels. Lettering keeps its size, so 600 suits one column of a paper.")
          .hint("automatic")),
  PICTUREHEIGHT(
      saving(count(300, 4000), "Picture height")
          .help("Their height in pixels. A cavity keeps its proportions within it.")
          .hint("automatic")),
  PICTURESCALE(
      saving(count(1, 4), "PNG enlargement")
          .help("Draws a PNG so many times as large, lettering and all, for print.")
          .byDefault("1")
          .unusedIf(o -> o.is(PICTURES, "svg"), "with pictures=svg")),
  OUT(
      saving(ValueKind.FOLDER, "Save in folder")
          .help("Folder for the result files. Without it, results are only shown.")
          .hint("windows only"));

  // A row does not change once this table has loaded, which Error Prone cannot see.
  @SuppressWarnings("ImmutableEnumChecker")
  private final OptionRow row;

  Option(OptionRow row) {
    this.row = row;
  }

  /** What stands before the equals sign. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Group group() {
    return row.group;
  }

  public boolean isFor(Job job) {
    return row.jobs.contains(job);
  }

  /** A few words for a dialog. */
  public String label() {
    return row.label;
  }

  /** A sentence or two for the help, or for a tool tip. */
  public String help() {
    return row.help();
  }

  /** What a dialog shows in the empty field. */
  @Internal
  public String hint() {
    return row.hint();
  }

  /** The value that holds if the option is left out, or an empty string if there is none. */
  public String defaultFor(Job job) {
    return row.defaultFor(job);
  }

  /** The words that a job takes for this option, or an empty list if its value is free text. */
  public List<String> choices(Job job) {
    return row.choices(job);
  }

  /** The form of the value, such as "LENGTH" or "TM|TE". */
  public String form(Job job) {
    return row.kind.choices().isEmpty() ? row.kind.form() : String.join("|", choices(job));
  }

  OptionRow spec() {
    return row;
  }

  private static OptionRow edge(String side) {
    return row(Group.EDGES, MASK_JOBS, choice("metal|electric|magnetic|port|periodic"), side)
        .volumesToo()
        .byDefault("metal")
        .offers("periodic", AXISYMMETRIC_JOBS)
        .refuses(
            "periodic",
            Rules::isSweep,
            "A sweep has no periodic walls. For the bands of a periodic structure, use dispersion.")
        .offers("port", jobs(RESONANCES, SCATTERING, CONVERGENCE, PREVIEW, Job.CONVERT))
        .unusedIf(
            o -> Rules.isAxisymmetric(o) && o.text(AXIS).equalsIgnoreCase(side),
            "on the edge that is the axis");
  }

  private static OptionRow solid(Group group, ValueKind kind, String label) {
    return row(group, jobs(RESONANCES), kind, label)
        .volumesToo()
        .unusedIf(o -> !SolidRules.isSolid(o), "without geometry=3d");
  }

  private static OptionRow face(String label) {
    return solid(Group.EDGES, choice("metal|electric|magnetic"), label).byDefault("metal");
  }

  private static OptionRow band(ValueKind kind, String label) {
    return row(SWEEP, SWEEP_JOBS, kind, label).unusedIf(Rules::isClosed, "without ports");
  }

  private static OptionRow figure(ValueKind kind, String label) {
    return row(Group.FIGURES, jobs(RESONANCES, DISPERSION), kind, label)
        .unusedIf(Rules::isLossyFill, "with model=lossy-fill, which has no figures of merit")
        .volumesIf(o -> o.has(BEAMLINE), "without beamline");
  }

  private static OptionRow wallLoss(ValueKind kind, String label) {
    return row(Group.FIGURES, jobs(RESONANCES, DISPERSION, SCATTERING), kind, label)
        .volumesToo()
        .unusedIf(Rules::isLossyFill, "with model=lossy-fill, whose fill has a loss of its own");
  }

  private static OptionRow niobium(ValueKind kind, String label) {
    return figure(kind, label)
        .volumesToo()
        .unusedIf(Metals::isNotNiobium, "without rs=niobium")
        .checkedBy(Metals::checkNiobium);
  }

  private static OptionRow saving(ValueKind kind, String label) {
    return row(OUTPUT, EnumSet.allOf(Job.class), kind, label).volumesToo();
  }

  private static void setFamilies(ResonanceSolver solver, Options options, Option self) {
    if (options.is(self, "both")) {
      solver.families(Family.TM, Family.TE);
    } else {
      solver.families(options.choice(self, Family.class));
    }
  }

  private static void setBand(ScatteringSolver solver, Options options, Option self) {
    double to = options.number(options.has(TO) ? TO : self);
    solver.sweep(options.number(self), to, options.count(POINTS));
  }

  private static void setLossyFill(ResonanceSolver solver, Options options, Option self) {
    solver.lossyFill(options.number(self), options.number(KRATIO));
  }

  private static void setMirror(ResonanceSolver solver, Options options, Option self) {
    if (options.has(self)) {
      solver.mirror(options.choice(self, Side.class));
    }
  }
}
