//! A screen with nothing to show.

use crate::prelude::*;

/// Says in the middle of `area` why there is nothing to draw.
pub(crate) fn draw_blank(scene: &mut Scene, area: Rect, why: &str) {
    let area = area.inset(6.0);
    scene.block(area, Ink::Wash.pen(), Ink::Axis.pen().thin().dashed());
    scene.layer(Layer::Result, |scene| {
        scene.paragraph(area.centre() - pt(0.0, 12.0), area.width() - 32.0, why, Ink::Muted.font());
    });
    let page = Rect::around(area.centre() - pt(0.0, 56.0), 34.0, 44.0);
    scene.block(page, Ink::Paper.pen(), Ink::Axis.pen().width(1.5));
    for down in [0.3, 0.5, 0.7] {
        scene.line(page.at(0.22, down), page.at(0.78, down), Ink::Axis.pen().width(1.5));
    }
}
