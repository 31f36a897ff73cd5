//! The canvas of a figure, and the things on it that can be moved or pressed.

use std::{
    ops::{Deref, DerefMut},
    rc::Rc,
};

use plot::{Axis, Ink, Layer, Plot, Point, Rect, Scene};

use super::{Selection, State};

/// A [`Scene`] with grips.
pub struct Stage {
    /// The drawing.
    pub scene: Scene,
    /// What can be moved or pressed, back to front.
    pub grips: Vec<Grip>,
    pub(super) selection: Selection,
    /// On a narrow canvas, the tab on show.
    pub(super) tab: Option<&'static str>,
    /// Without, a handle is drawn as a plain dot.
    pub(super) has_grips: bool,
}

/// What a figure is drawn for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// With its handles.
    Screen,
    /// A print, a saved picture or a diagram, where nothing can be dragged.
    Paper,
}

/// What a grip does with the pointer.
pub type Response = Rc<dyn Fn(&mut State, Gesture)>;

/// Something on the canvas that answers to the pointer.
#[derive(Clone)]
pub struct Grip {
    /// Where it is and how it behaves.
    pub shape: Shape,
    /// Its name for screen readers, in plain text.
    pub label: String,
    /// What it does. A drag keeps the closure that it began with, so axes may rescale under it.
    pub act: Response,
}

/// The kinds of grip.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// Dragged by mouse or touch, or moved by the arrow keys.
    Handle(Point),
    /// Clicked, tapped, or pressed by Enter.
    Button(Rect),
    /// Clicked, tapped, or dragged over with a mouse. A finger that moves on it scrolls the page.
    Area(Rect),
    /// Drawn on by mouse or finger.
    Pad(Rect),
}

/// The pointer during a drag, in canvas pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gesture {
    /// Where it went down.
    pub start: Point,
    /// Where it was at the last call.
    pub previous: Point,
    /// Where it is.
    pub at: Point,
    /// Whether it has just been released.
    pub done: bool,
}

impl Gesture {
    /// A whole movement at once, as by an arrow key or a click.
    pub fn jump(from: Point, to: Point) -> Self {
        Self { start: from, previous: from, at: to, done: true }
    }
}

impl Stage {
    /// Whether to draw the [part](super::FigurePart) with this name.
    pub fn shows(&self, name: &str) -> bool {
        self.tab.map_or_else(|| self.selection.shows(name), |tab| self.selection.shows_on(name, tab))
    }

    /// The two `halves` of a region, for the panels `first` and `second`. Unless each has one on show, both are all of it.
    pub fn share(&self, halves: (Rect, Rect), first: &[&str], second: &[&str]) -> (Rect, Rect) {
        let whole = Rect { right: halves.1.right, bottom: halves.1.bottom, ..halves.0 };
        let is_shared = [first, second].iter().all(|panels| panels.iter().any(|name| self.shows(name)));
        if is_shared { halves } else { (whole, whole) }
    }

    /// [Shares](Self::share) `area` side by side, with the fraction `wide` for the first. A phone stacks them in halves.
    pub fn beside(&self, area: Rect, wide: f64, first: &[&str], second: &[&str]) -> (Rect, Rect) {
        self.share(self.panels(area, wide, 0.5), first, second)
    }

    /// [Shares](Self::share) `area`, with `height` at its top for the first.
    pub fn above(&self, area: Rect, height: f64, first: &[&str], second: &[&str]) -> (Rect, Rect) {
        self.share(area.split_top(height), first, second)
    }

    /// The plot of the panel `name`. If that is not on show it has no axes, but a circuit can still line up with it.
    pub fn plot(&mut self, name: &str, outer: Rect, x: &Axis, y: &Axis) -> Plot {
        if self.shows(name) {
            return Plot::new(self, outer, x, y);
        }
        Plot::bare(self, Plot::inner(Rect { bottom: outer.top + 200.0, ..outer }), x, y)
    }

    fn grip(&mut self, shape: Shape, label: &str, act: Response) {
        if self.has_grips {
            self.grips.push(Grip { shape, label: label.into(), act });
        }
    }

    /// Draws a handle at the pixel `at`, or at the edge if that is off the canvas. `moved` gets the pixel it is taken to.
    pub fn handle(&mut self, at: Point, ink: Ink, label: &str, moved: impl Fn(&mut State, Point) + 'static) {
        let at = self.knob(at, ink);
        self.grip(Shape::Handle(at), label, Rc::new(move |state, gesture| moved(state, gesture.at)));
    }

    fn knob(&mut self, at: Point, ink: Ink) -> Point {
        let at = self.area().inset(2.0).nearest(at);
        let has_grips = self.has_grips;
        self.layer(Layer::Setup, |scene| {
            if !has_grips {
                return scene.dot(at, ink);
            }
            scene.disc(at, 13.0, ink.pen().alpha(0.16));
            scene.disc(at, 7.5, ink.pen());
            scene.disc(at, 3.0, Ink::Paper.pen());
            scene.reserve(Rect::around(at, 20.0, 20.0));
        });
        at
    }

    /// Makes `area`, which the figure has drawn, a button. It should be at least 24 px each way.
    pub fn button(&mut self, area: Rect, label: &str, pressed: impl Fn(&mut State) + 'static) {
        self.grip(Shape::Button(area), label, Rc::new(move |state, _| pressed(state)));
    }

    /// Lets a click, a tap or a mouse drag in `area` act. A handle or a field must offer the same by keyboard.
    pub fn area_grip(&mut self, area: Rect, act: impl Fn(&mut State, Gesture) + 'static) {
        self.grip(Shape::Area(area), "", Rc::new(act));
    }

    /// Lets a mouse or a finger draw in `area`. It stops the page from scrolling there, so offer it only on request.
    pub fn pad(&mut self, area: Rect, act: impl Fn(&mut State, Gesture) + 'static) {
        self.grip(Shape::Pad(area), "", Rc::new(act));
    }
}

impl Deref for Stage {
    type Target = Scene;
    fn deref(&self) -> &Scene {
        &self.scene
    }
}

impl DerefMut for Stage {
    fn deref_mut(&mut self) -> &mut Scene {
        &mut self.scene
    }
}
