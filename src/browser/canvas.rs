//! Painting marks on a canvas element, sharp at any pixel ratio.

use std::cell::RefCell;

use figures::Medium;
use notation::{fill, markup::Run};
use plot::{Dash, FONT_FAMILY, Ink, Label, MATH_FAMILY, Mark, SUBPIXELS, Surface, Theme};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Everything but the marks that decides how a canvas looks.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Sheet {
    /// In the scene's pixels.
    pub(crate) size: (f64, f64),
    /// Device pixels to each of those.
    pub(crate) ratio: f64,
    pub(crate) theme: Theme,
    /// The size that not even a subscript goes below.
    pub(crate) smallest_text: f64,
    pub(crate) medium: Medium,
}

impl Sheet {
    /// Sizes `canvas` and paints `marks` on it, on paper if `opaque`.
    pub(crate) fn paint(self, canvas: &HtmlCanvasElement, marks: &[Mark], opaque: bool) -> Option<()> {
        let [width, height] = <[f64; 2]>::from(self.size).map(|side| (side * self.ratio).round());
        if (canvas.width(), canvas.height()) != (width as u32, height as u32) {
            canvas.set_width(width as u32);
            canvas.set_height(height as u32);
        }
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        // In device pixels, so that the browser sees that nothing of the old picture is left.
        context.reset_transform().ok()?;
        context.clear_rect(0.0, 0.0, width, height);
        if opaque {
            context.set_fill_style_str(&Ink::Paper.css(self.theme));
            context.fill_rect(0.0, 0.0, width, height);
        }
        context.scale(width / (self.size.0 * SUBPIXELS), height / (self.size.1 * SUBPIXELS)).ok()?;
        context.set_line_cap("round");
        // Round joins look the same on a smooth curve, and take a tenth of a move to paint.
        context.set_miter_limit(1.5);
        let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
        plot::paint(Fine { backend, context, sheet: self, dash: None, face: None }, marks, self.theme, self.ratio);
        Some(())
    }
}

/// The canvas backend of plotters, on a context that is scaled to count in subpixels.
struct Fine {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    sheet: Sheet,
    /// What the context is set to, since setting it again is slow.
    dash: Option<Dash>,
    face: Option<Face>,
}

/// The font of a run of text.
#[derive(Clone, Copy, PartialEq)]
struct Face {
    size: f64,
    italic: bool,
    bold: bool,
}

const WIDTHS_KEPT: usize = 256;

thread_local! {
    /// The widths of recent texts. Most labels stay from one frame to the next, and measuring needs a change of font.
    static WIDTHS: RefCell<Vec<(Face, String, f64)>> = const { RefCell::new(Vec::new()) };
}

type Drawn = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

impl DrawingBackend for Fine {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        ((self.sheet.size.0 * SUBPIXELS) as u32, (self.sheet.size.1 * SUBPIXELS) as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        self.backend.ensure_prepared()
    }

    fn present(&mut self) -> Drawn {
        self.backend.present()
    }

    fn draw_pixel(&mut self, point: BackendCoord, color: BackendColor) -> Drawn {
        self.backend.draw_pixel(point, color)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.backend.draw_path(path, style)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.backend.fill_polygon(path, style)
    }
}

impl Fine {
    fn face(&self, label: &Label, run: &Run) -> Face {
        Face { size: label.setting(run).0.max(self.sheet.smallest_text), italic: run.italic, bold: label.font.bold }
    }

    fn set_face(&mut self, face: Face) {
        if self.face.replace(face) != Some(face) {
            let (style, family) = if face.italic { ("italic", MATH_FAMILY) } else { ("normal", FONT_FAMILY) };
            let weight = if face.bold { "600" } else { "400" };
            self.context.set_font(&fill("%1 %2 %3px %4", &[style, weight, &face.size.to_string(), family]));
        }
    }

    fn width(&mut self, face: Face, text: &str) -> f64 {
        WIDTHS.with_borrow_mut(|widths| {
            if let Some(known) = widths.iter().find(|known| known.0 == face && known.1 == text) {
                return known.2;
            }
            self.set_face(face);
            let width = self.context.measure_text(text).map_or(0.0, |metrics| metrics.width());
            if widths.len() == WIDTHS_KEPT {
                widths.clear();
            }
            widths.push((face, text.into(), width));
            width
        })
    }
}

impl Surface for Fine {
    fn set_dash(&mut self, dash: Dash) {
        if self.dash.replace(dash) != Some(dash) {
            let lengths = dash.pattern().into_iter().flatten().map(|length| JsValue::from(length * SUBPIXELS));
            self.context.set_line_dash(&lengths.collect::<js_sys::Array>()).ok();
        }
    }

    fn write(&mut self, label: &Label, theme: Theme) {
        self.set_dash(Dash::Solid);
        // Text is set at its true size, so that it is hinted and spaced as such.
        self.context.scale(SUBPIXELS, SUBPIXELS).ok();
        let mut total = 0.0;
        let mut runs = Vec::new();
        for run in label.runs.iter() {
            let face = self.face(label, run);
            runs.push((face, run.text.as_str(), total, label.setting(run).1));
            total += self.width(face, &run.text);
        }
        let left = (label.at.x - total * label.font.align.fraction()).min(self.sheet.size.0 - total).max(0.0);
        if label.font.halo {
            self.context.set_line_width(3.5);
            self.context.set_stroke_style_str(&Ink::Paper.css(theme));
            // Backwards, so that the letters can start in the font that the rim ends in.
            for &(face, text, x, y) in runs.iter().rev() {
                self.set_face(face);
                self.context.stroke_text(text, left + x, y).ok();
            }
        }
        self.context.set_fill_style_str(&label.font.ink.css(theme));
        for (face, text, x, y) in runs {
            self.set_face(face);
            self.context.fill_text(text, left + x, y).ok();
        }
        self.context.scale(SUBPIXELS.recip(), SUBPIXELS.recip()).ok();
    }
}
