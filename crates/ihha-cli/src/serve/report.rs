//! `POST /api/report/{format}`: a plan, once checked, in the form that people read.

use std::sync::Arc;

use axum::extract::{Path, Request, State};
use axum::http::header;
use axum::response::{IntoResponse, Response};
use packing_io::read_plan;
use packing_model::{Plan, Problem, check};

use super::{Refusal, Server, cargo, form};
use crate::output::Format;

const FORMATS: &str = "html, svg, csv, xlsx, json, overview";
/// A refusal names no more of a plan's broken rules than this.
const NAMED_VIOLATIONS: usize = 10;

pub(super) async fn report(
    State(server): State<Arc<Server>>,
    Path(name): Path<String>,
    request: Request,
) -> Result<Response, Refusal> {
    let is_overview = name == "overview";
    let format = if is_overview { Some(Format::Html) } else { Format::of_extension(&name) };
    let format = format.ok_or_else(|| {
        Refusal::not_found(format!("there is no such format; use one of: {FORMATS}"))
    })?;
    let body = form::body(request).await?;
    let bytes = server.chores.run(move || {
        let (problem, plan) = loadable(&body)?;
        if is_overview {
            Ok(packing_report::embed::overview(&problem, &plan).into_bytes())
        } else {
            format.render(&problem, &plan).map_err(Refusal::failed)
        }
    });
    let headers =
        [(header::CONTENT_TYPE, media_type(format)), (header::CONTENT_DISPOSITION, "attachment")];
    Ok((headers, bytes.await?).into_response())
}

fn loadable(body: &[u8]) -> Result<(Problem, Plan), Refusal> {
    let (problem, plan) =
        read_plan(body).map_err(|error| Refusal::bad_input(format!("plan: {error}")))?;
    cargo::within_limit(&problem)?;
    let violations = check(&problem, &plan);
    if violations.is_empty() {
        return Ok((problem, plan));
    }
    let named: Vec<_> = violations.iter().take(NAMED_VIOLATIONS).map(ToString::to_string).collect();
    Err(Refusal::bad_input(format!("the plan is not loadable:\n{}", named.join("\n"))))
}

fn media_type(format: Format) -> &'static str {
    match format {
        Format::Json => "application/json",
        Format::Html => "text/html; charset=utf-8",
        Format::Svg => "image/svg+xml",
        Format::Csv => "text/csv; charset=utf-8",
        Format::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    }
}
