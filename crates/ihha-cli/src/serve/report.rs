//! `POST /api/report/{format}`: a plan, once checked, in the form that people read.

use std::sync::Arc;

use axum::extract::{Path, Request, State};
use axum::http::header;
use axum::response::{IntoResponse, Response};
use packing_io::{plan_json, read_plan};
use packing_model::{Plan, Problem, check};

use super::{Refusal, Server, cargo, form};

const FORMATS: &str = "html, svg, csv, xlsx, json, overview";
/// A refusal names no more of a plan's broken rules than this.
const NAMED_VIOLATIONS: usize = 10;

type Writer = fn(&Problem, &Plan) -> Result<Vec<u8>, Refusal>;

pub(super) async fn report(
    State(server): State<Arc<Server>>,
    Path(format): Path<String>,
    request: Request,
) -> Result<Response, Refusal> {
    let (media_type, write) = writer(&format).ok_or_else(|| {
        Refusal::not_found(format!("there is no such format; use one of: {FORMATS}"))
    })?;
    let body = form::body(request).await?;
    let bytes = server.chores.run(move || {
        let (problem, plan) =
            read_plan(&body).map_err(|error| Refusal::bad_input(format!("plan: {error}")))?;
        cargo::within_limit(&problem)?;
        let broken: Vec<_> =
            check(&problem, &plan).iter().take(NAMED_VIOLATIONS).map(ToString::to_string).collect();
        if !broken.is_empty() {
            return Err(Refusal::bad_input(format!(
                "the plan is not loadable:\n{}",
                broken.join("\n")
            )));
        }
        write(&problem, &plan)
    });
    let headers = [(header::CONTENT_TYPE, media_type), (header::CONTENT_DISPOSITION, "attachment")];
    Ok((headers, bytes.await?).into_response())
}

fn writer(format: &str) -> Option<(&'static str, Writer)> {
    use packing_report::{csv, embed, html, svg, xlsx};
    const PAGE: &str = "text/html; charset=utf-8";
    const WORKBOOK: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    Some(match format {
        "html" => (PAGE, |problem, plan| Ok(html(problem, plan).into())),
        "overview" => (PAGE, |problem, plan| Ok(embed::overview(problem, plan).into())),
        "svg" => ("image/svg+xml", |problem, plan| Ok(svg(problem, plan).into())),
        "csv" => ("text/csv; charset=utf-8", |problem, plan| Ok(csv(problem, plan).into())),
        "json" => ("application/json", |problem, plan| Ok(plan_json(problem, plan).into())),
        "xlsx" => (WORKBOOK, |problem, plan| xlsx(problem, plan).map_err(Refusal::failed)),
        _ => return None,
    })
}
