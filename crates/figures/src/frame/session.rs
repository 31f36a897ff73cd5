//! A figure in use: its state, its history, and the controls that follow from them.

use std::rc::Rc;

use notation::{Lang, Unit, address::Query, parse, show};
use plot::Scene;

use super::{
    Button, Control, Download, Figure, Height, Medium, Memory, Panel, Place, Preset, Progress, Report, Selection,
    Stage, State, Value, field::quoted,
};

/// How many changes can be undone.
const HISTORY: usize = 200;

/// One running figure.
pub struct Session {
    /// What the figure knows.
    pub state: State,
    /// The values that it opened with, which Reset returns to.
    initial: Vec<Value>,
    /// The parts and controls that it was placed with.
    placed_with: Selection,
    /// What the last address gave.
    given: Query,
    /// The tab that was last turned to.
    pub(super) chosen_tab: &'static str,
    /// Whether a wide canvas too shows only that.
    pub(super) is_alone: bool,
    /// Whether it has all its controls, whatever it was placed with.
    pub is_unfolded: bool,
    /// The values after each finished change, and the place of the present ones among them.
    history: (Vec<Vec<Value>>, usize),
}

/// All the controls of a figure, ready to show.
#[derive(Clone)]
pub struct Controls {
    /// Beside the canvas.
    pub side: Vec<Control>,
    /// Under it.
    pub below: Vec<Control>,
}

impl Session {
    /// The figure with its defaults.
    pub fn new(figure: &'static Figure, lang: Lang) -> Self {
        let state = State::new(figure, lang);
        Self {
            initial: state.values.clone(),
            placed_with: state.selection.clone(),
            given: Query::default(),
            chosen_tab: "",
            is_alone: false,
            is_unfolded: false,
            history: (vec![state.values.clone()], 0),
            state,
        }
    }

    /// The figure as a lesson places it: opening with `values`, written as in an address.
    pub fn placed(figure: &'static Figure, lang: Lang, values: &str) -> Self {
        let mut session = Self::new(figure, lang);
        session.load(&Query::parse(values));
        session.initial.clone_from(&session.state.values);
        session.placed_with.clone_from(&session.state.selection);
        session.given = Query::default();
        session
    }

    /// With the memory of an earlier session of the same figure.
    pub fn remembering(mut self, memory: Memory) -> Self {
        self.state.memory = memory;
        self
    }

    /// A copy of the present values and time that shares what the figure remembers.
    pub fn snapshot(&self) -> Self {
        let mut copy = Self::new(self.figure(), self.state.lang).remembering(self.state.memory.branch());
        copy.state.values.clone_from(&self.state.values);
        copy.show_like(self);
        copy
    }

    /// Shows its own values as `other` shows its own: at that time, and with those parts and controls.
    pub fn show_like(&mut self, other: &Self) {
        (self.state.time, self.state.selection) = (other.state.time, other.state.selection.clone());
        (self.placed_with, self.given) = (other.placed_with.clone(), other.given.clone());
        (self.chosen_tab, self.is_alone, self.is_unfolded) = (other.chosen_tab, other.is_alone, other.is_unfolded);
    }

    /// Starts again as if [placed](Self::placed) with `values`. Its memory stays, and so does the time unless they have one.
    pub fn place_again(&mut self, values: &str) {
        let mut placed = Self::placed(self.figure(), self.state.lang, values).remembering(self.state.memory.clone());
        if Query::parse(values).get("t").is_none() {
            placed.state.time = self.state.time;
        }
        *self = Self { is_unfolded: self.is_unfolded, ..placed };
    }

    /// The declaration.
    pub fn figure(&self) -> &'static Figure {
        self.state.figure
    }

    /// The height of its canvas, for the parts on show.
    pub fn height(&self) -> Height {
        self.state.selection.height()
    }

    /// Takes the initial values with the changes in `query`, where `t` is the time, and `show` and `controls` choose
    /// what is on show. Returns a note for each bad value.
    pub fn load(&mut self, query: &Query) -> Vec<String> {
        self.state.values.clone_from(&self.initial);
        self.state.selection.clone_from(&self.placed_with);
        self.given.clone_from(query);
        self.act(&|_| ());
        let notes = apply(&mut self.state, query);
        self.history = (vec![self.state.values.clone()], 0);
        notes
    }

    /// The values that differ from the figure's defaults: the state of its own page.
    pub fn query(&self) -> Query {
        self.differences(&State::new(self.figure(), self.state.lang).values)
    }

    /// The values that differ from the initial ones: its state within a lesson.
    pub fn changes(&self) -> Query {
        self.differences(&self.initial)
    }

    fn differences(&self, base: &[Value]) -> Query {
        let mut query = Query::default();
        for ((spec, value), base) in self.figure().params.iter().zip(&self.state.values).zip(base) {
            if value != base {
                query.set(spec.name, &spec.write(value));
            }
        }
        for key in
            Selection::KEYS.into_iter().filter(|key| self.state.selection.list(key) != self.placed_with.list(key))
        {
            query.set(key, self.state.selection.list(key));
        }
        query
    }

    /// The time as an address holds it, for a figure that is paused away from its start.
    pub fn moment(&self) -> Option<String> {
        let clock = self.figure().clock.filter(|clock| clock.start != self.state.time);
        clock.map(|_| show::compact(show::round(self.state.time, 4), Unit::NONE))
    }

    /// Does what a control or a grip does. The last refusal or suggestion goes.
    pub fn act(&mut self, action: &dyn Fn(&mut State)) {
        (self.state.refusal, self.state.suggestion) = (None, None);
        action(&mut self.state);
    }

    /// The same for a move of a drag, which lasts until the next [commit](Self::commit).
    pub fn drag(&mut self, action: &dyn Fn(&mut State)) {
        self.act(action);
        self.state.is_moving = true;
    }

    /// Ends a change, so that a whole drag is undone at once.
    pub fn commit(&mut self) {
        self.state.is_moving = false;
        let (steps, at) = &mut self.history;
        if steps.get(*at) != Some(&self.state.values) {
            steps.truncate(*at + 1);
            steps.push(self.state.values.clone());
            steps.drain(..steps.len().saturating_sub(HISTORY));
            *at = steps.len() - 1;
        }
    }

    /// Whether there is a change to undo (−1) or redo (+1).
    pub fn can_travel(&self, steps: isize) -> bool {
        self.history.1.checked_add_signed(steps).is_some_and(|at| at < self.history.0.len())
    }

    /// Undoes (−1) or redoes (+1) a change.
    pub fn travel(&mut self, steps: isize) {
        self.commit();
        if self.can_travel(steps) {
            self.history.1 = self.history.1.saturating_add_signed(steps);
            self.state.values.clone_from(&self.history.0[self.history.1]);
            self.act(&|_| ());
        }
    }

    /// Returns to the initial values. Loaded files stay.
    pub fn reset(&mut self) {
        self.assign(&Query::default());
    }

    /// Takes the initial values with the changes in `query`, as a step that can be undone. The same parts stay on show.
    pub fn assign(&mut self, query: &Query) {
        let selection = self.state.selection.clone();
        self.state.values.clone_from(&self.initial);
        self.act(&|state| drop(apply(state, query)));
        self.state.selection = selection;
        self.commit();
    }

    /// Why the last action had no effect, as markup.
    pub fn refusal(&self) -> Option<&str> {
        self.state.refusal.as_deref()
    }

    /// A button for what the last entry probably meant, if that is not what it said.
    pub fn suggestion(&self) -> Option<&Button> {
        self.state.suggestion.as_ref()
    }

    /// The file that the last action offered.
    pub fn take_download(&mut self) -> Option<Download> {
        self.state.download.take()
    }

    /// The route that the last action asked to open.
    pub fn take_destination(&mut self) -> Option<String> {
        self.state.destination.take()
    }

    /// Whether a job is under way.
    pub fn is_busy(&self) -> bool {
        self.state.job.is_some()
    }

    /// Does a slice of the job under way, if there is one.
    pub fn work(&mut self) -> Progress {
        let Some(mut job) = self.state.job.take() else { return Progress::Done };
        let progress = job(&mut self.state);
        if progress != Progress::Done {
            self.state.job.get_or_insert(job);
        }
        progress
    }

    /// The figure's numbers and words.
    pub fn report(&self) -> Report {
        let mut report = Report::new(self.state.lang);
        self.figure().pipeline.report(&self.state, &mut report);
        report.narrow_to(&self.state);
        report
    }

    /// The presets, the parameters' controls and the panels of `report`. With a list, just the parameters that it
    /// names, and `presets` and `panel` if it names those. The lists are `only` and the selection's.
    pub fn controls(&self, report: &Report, only: Option<&str>) -> Controls {
        let (state, lang) = (&self.state, self.state.lang);
        let (selection, only) = (&state.selection, only.unwrap_or("all"));
        let is_all = only == "all" && (self.is_unfolded || selection.list("controls") == "all");
        // A lesson may leave a control out, but not one that the address has set: nothing else would show or undo that.
        let is_as_placed = selection.list("controls") == self.placed_with.list("controls");
        let wanted = |name: &str| {
            (only == "all" || only.split(',').any(|own| own == name))
                && (self.is_unfolded
                    || selection.names("controls", name)
                    || is_as_placed && self.given.get(name).is_some())
        };
        let own = |panel: &Panel| if wanted("panel") { panel.0.clone() } else { Vec::new() };
        let fields = |panel: &mut Panel, place: Place| {
            for spec in self.figure().params.iter().filter(|spec| wanted(spec.name) && (spec.shown)(state)) {
                // Without the figure's panel, a parameter asked for by name stands with the others.
                let own_place =
                    if !is_all && (spec.place == Place::Rare || !wanted("panel")) { Place::Main } else { spec.place };
                if own_place == place {
                    panel.param(state, spec);
                }
            }
        };
        let mut side = Panel(own(&report.lead));
        if wanted("presets") && !self.figure().presets.is_empty() {
            side.row(lang.pick("Presets", "プリセット"), |row| {
                self.figure().presets.iter().for_each(|preset| row.button(self.preset_button(*preset)));
            });
        }
        fields(&mut side, Place::Main);
        side.0.extend(own(&report.side));
        let rare = Panel::of(|panel| fields(panel, Place::Rare));
        if !rare.is_empty() {
            side.0.push(Control::Fold(lang.pick("More settings", "詳細設定").into(), false, rare));
        }
        let controls = Controls { side: side.0, below: own(&report.below) };
        debug_assert!(self.figure().has_extras || !self.needs_extras(&controls), "`{}` has extras", self.figure().name);
        controls
    }

    fn needs_extras(&self, controls: &Controls) -> bool {
        let mut all = [&controls.side, &controls.below].into_iter().flat_map(|panel| Control::flatten(panel));
        self.figure().undo || all.any(|control| matches!(control, Control::File(_) | Control::Table(..)))
    }

    fn preset_button(&self, preset: Preset) -> Button {
        let values = Rc::new(Query::parse(preset.values));
        let holds = self.figure().params.iter().zip(&self.state.values).all(|(spec, value)| {
            values.get(spec.name).is_none_or(|entry| spec.read(entry, Lang::En).is_ok_and(|own| own.is_like(value)))
        });
        let button = Button::new("preset", preset.label.of(self.state.lang), move |state| drop(apply(state, &values)));
        button.pressed(holds)
    }

    /// Draws the figure on a canvas of this size. A narrow one shows one tab.
    pub fn draw(&self, width: f64, height: f64) -> Stage {
        self.draw_for(Medium::Screen, (width, height))
    }

    /// The same for a screen or for paper.
    pub fn draw_for(&self, medium: Medium, (width, height): (f64, f64)) -> Stage {
        let (scene, selection) = (Scene::new(width, height, self.state.lang), self.state.selection.clone());
        let (tab, has_grips) = (
            (scene.narrow() || self.is_alone).then(|| self.tab()),
            medium == Medium::Screen && selection.shows("handles"),
        );
        let mut stage = Stage { scene, grips: Vec::new(), selection, tab, has_grips };
        if self.height().wide > 0.0 {
            self.figure().pipeline.draw(&self.state, &mut stage);
        }
        stage.finish();
        stage
    }
}

/// Sets the values in `query`. Returns a note for each that is not taken.
fn apply(state: &mut State, query: &Query) -> Vec<String> {
    let (figure, lang) = (state.figure, state.lang);
    let mut notes = Vec::new();
    for (name, entry) in query.iter() {
        let taken = match figure.params.iter().find(|spec| spec.name == name) {
            Some(spec) => spec.read(entry, lang).map(|value| state.put(spec, value)),
            None if name == "t" && figure.clock.is_some() => {
                let time = parse::real(entry, Unit::NONE).ok().filter(|time| (0.0..=1.0).contains(time));
                let wanted = lang.pick("The time runs from 0 to 1.", "時刻は 0 から 1 までです。");
                time.map(|time| state.time = time).ok_or_else(|| wanted.into())
            }
            None if Selection::KEYS.contains(&name) => state.selection.set(name, entry, lang),
            None => Err(lang.pick("This figure has no such parameter.", "この図にそのパラメータはありません。").into()),
        };
        notes.extend(taken.err().map(|why| {
            lang.say(
                "The link’s “%1=%2” was not taken, so the default is shown. %3",
                "リンクの「%1=%2」は使えないため、初期値で表示しています。%3",
                &[&quoted(name), &quoted(entry), &why],
            )
        }));
    }
    notes
}
