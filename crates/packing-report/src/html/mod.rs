//! The report: one HTML file that needs no network.

mod instructions;
mod overview;
mod viewer;

use maud::{DOCTYPE, PreEscaped, html};
use packing_model::{Container, Load, LoadSummary, Plan, Problem, Summary};

use crate::steps::{Step, steps};
use crate::{verdict, words};

macro_rules! assets {
    ($($name:literal),+) => { &[$(($name, include_str!(concat!("../../assets/", $name)))),+] };
}

pub(crate) const STYLES: &[(&str, &str)] =
    assets!["base.css", "overview.css", "viewer.css", "instructions.css"];
/// Each module comes after all that it imports.
pub(crate) const SCRIPTS: &[(&str, &str)] = assets![
    "dom.js",
    "scene.js",
    "shaders.js",
    "orbit.js",
    "gestures.js",
    "renderer.js",
    "stage.js",
    "player.js",
    "viewer.js",
    "report.js"
];
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// A report with the plan's figures, a 3D view of each container, and printable instructions.
pub fn html(problem: &Problem, plan: &Plan) -> String {
    let report = Report::new(problem, plan);
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                link rel="icon" href="data:,";
                title { "Loading plan: " (words::shortened(&verdict::booking(problem, plan), 80)) }
                style { @for (_, style) in STYLES { (PreEscaped(style)) } }
            }
            body {
                header.masthead {
                    div {
                        b { "ihha" }
                        span { "Loading plan" }
                        button.button.print type="button" hidden { "Print" }
                    }
                }
                main {
                    (report.overview())
                    (report.instructions())
                    footer {
                        "Planned by ihha"
                        @if let Some(run) = &plan.run {
                            " " (words::name(&run.version)) ", solver " (words::name(&run.solver))
                            ", seed " (run.seed)
                        }
                        ". The plan does not cover lashing, bracing or dunnage: "
                        "secure the cargo and fill the gaps before transport."
                    }
                }
                script type="module" { (PreEscaped(script())) }
            }
        }
        "\n"
    };
    page.into_string()
}

/// A plan, with all that more than one part of the report needs.
pub(crate) struct Report<'a> {
    problem: &'a Problem,
    plan: &'a Plan,
    summary: Summary,
    batches: Vec<Batch<'a>>,
    has_stops: bool,
}

/// Loads that follow each other and are exactly alike, so that the report shows them once.
struct Batch<'a> {
    /// The index of the first load.
    first: usize,
    count: usize,
    load: &'a Load,
    container: &'a Container,
    figures: LoadSummary,
    steps: Vec<Step>,
}

impl<'a> Report<'a> {
    pub(crate) fn new(problem: &'a Problem, plan: &'a Plan) -> Self {
        let summary = Summary::new(problem, plan);
        let (mut batches, mut first) = (Vec::new(), 0);
        for alike in plan.loads.chunk_by(|one, other| one == other) {
            let load = &alike[0];
            batches.push(Batch {
                first,
                count: alike.len(),
                load,
                container: &problem.containers()[load.container],
                figures: summary.loads[first],
                steps: steps(problem, load),
            });
            first += alike.len();
        }
        let has_stops = problem.items().windows(2).any(|pair| pair[0].stop != pair[1].stop);
        Self { problem, plan, summary, batches, has_stops }
    }
}

impl Batch<'_> {
    /// `3`, or `3–7`.
    fn numbers(&self) -> String {
        match self.count {
            1 => (self.first + 1).to_string(),
            count => format!("{}–{}", self.first + 1, self.first + count),
        }
    }

    fn title(&self) -> String {
        let noun = if self.count == 1 { "Container" } else { "Containers" };
        format!("{noun} {}: {}", self.numbers(), words::name(&self.container.id))
    }

    fn anchor(&self) -> String {
        format!("container-{}", self.first + 1)
    }
}

/// The modules as one. They share no top-level name, and each import is one line.
fn script() -> String {
    let lines = SCRIPTS.iter().flat_map(|(_, module)| module.split_inclusive('\n'));
    lines.filter(|line| !line.starts_with("import ")).collect()
}
