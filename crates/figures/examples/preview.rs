//! Draws a figure without a browser: `cargo run -p telegrapher-figures --example preview -- OUT.svg FIGURE [VALUES]…`.
//!
//! Each set of values gets a row: a laptop in English and light, and a phone in Japanese and dark. What the figure
//! reports is printed. With `SWAP` set in the environment, the languages change places.

use std::{env, error::Error, fmt::Write, fs};

use notation::{Lang, markup::plain};
use plot::Theme;
use telegrapher_figures::{Control, Session};

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().skip(1).collect();
    let [out, name, states @ ..] = args.as_slice() else {
        return Err("usage: preview OUT.svg FIGURE [VALUES]…".into());
    };
    let figure = telegrapher_figures::find(name).ok_or("no such figure")?;
    let [wide, narrow] = if env::var_os("SWAP").is_some() { [Lang::Ja, Lang::En] } else { Lang::ALL };
    let (mut rows, mut top) = (String::new(), 0.0);
    for values in states.iter().map(String::as_str).chain(states.is_empty().then_some("")) {
        figure.check(values)?;
        for (left, width, lang, theme) in [(0, 780.0, wide, Theme::Light), (790, 328.0, narrow, Theme::Dark)] {
            let svg =
                Session::placed(figure, lang, values).draw(width, figure.height.at(width), Vec::new()).svg(theme, name);
            write!(rows, "<g transform=\"translate({left} {top})\">{svg}</g>")?;
        }
        print(&Session::placed(figure, wide, values));
        top += figure.height.wide.max(figure.height.narrow) + 10.0;
    }
    let page = "<rect width=\"100%\" height=\"100%\" fill=\"#888\"/>";
    Ok(fs::write(
        out,
        format!("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"1118\" height=\"{top}\">{page}{rows}</svg>"),
    )?)
}

fn print(session: &Session) {
    let report = session.report();
    println!("--- {}\n{}", session.query(), report.description);
    for readout in &report.readouts {
        println!("{}: {} [{}] {}", readout.name, readout.text, readout.data, plain(&readout.note));
    }
    println!("{}", plain(&format!("${} $", report.equations.concat())));
    for notice in &report.notices {
        println!("notice: {}", plain(notice));
    }
    for control in Control::flatten(&[report.lead.0, report.side.0, report.below.0].concat()) {
        match control {
            Control::Button(button) => print!("[{}] ", plain(&button.label)),
            Control::Text(_, text) => print!("{} | ", plain(text)),
            _ => {}
        }
    }
    println!();
}
