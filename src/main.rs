//! The Telegrapher app.

mod app;
mod browser;
mod practice;
mod present;
mod share;
mod widgets;

fn main() {
    browser::report_panics();
    app::start();
}
