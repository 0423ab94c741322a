//! `POST /api/solve`: one plan, or a stream of ever better ones.

use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use futures_util::{StreamExt, stream};
use packing_io::plan_json;
use packing_model::Problem;
use packing_planner::Stop;
use serde_json::json;
use tokio::sync::watch;

use super::form::Form;
use super::{Refusal, Server};

const LINES: &str = "application/x-ndjson";

pub(super) async fn solve(
    State(server): State<Arc<Server>>,
    headers: HeaderMap,
    form: Form,
) -> Result<Response, Refusal> {
    let accepted = headers.get(header::ACCEPT).and_then(|value| value.to_str().ok());
    let is_live = accepted.is_some_and(|accepted| accepted.contains(LINES));
    let (problem, form) = server.chores.run(move || Ok((form.problem()?, form))).await?;
    let (stop, time) = limits(&form, &problem, server.max_time)?;
    let (job, interest) = server.jobs.admit()?;
    let opening = format!("{}\n", json!({ "job": job.id, "seconds": time.as_secs_f64() }));

    // A client that reads slowly misses plans, rather than holding up the search.
    let (sender, better_plans) = watch::channel(String::new());
    let search = tokio::task::spawn_blocking(move || {
        let stop = stop.on_flag(job.flag.clone());
        let plan = packing_planner::solve(&problem, &form.search, &stop, |better| {
            if is_live {
                sender.send_replace(plan_line(&plan_json(&problem, better), false));
            }
        });
        drop(job);
        plan.map(|plan| plan_json(&problem, &plan)).map_err(Refusal::failed)
    });
    let outcome = async move {
        let _interest = interest;
        search.await.map_err(Refusal::failed)?
    };
    if !is_live {
        return Ok(([(header::CONTENT_TYPE, "application/json")], outcome.await?).into_response());
    }

    let progress = stream::unfold(better_plans, async |mut plans| {
        plans.changed().await.ok()?;
        let line = plans.borrow_and_update().clone();
        Some((line, plans))
    });
    let closing = stream::once(outcome).map(|outcome| match outcome {
        Ok(plan) => plan_line(&plan, true),
        Err(refusal) => format!("{}\n", json!(refusal)),
    });
    let lines = stream::iter([opening]).chain(progress).chain(closing).map(Ok::<_, Infallible>);
    Ok(([(header::CONTENT_TYPE, LINES)], Body::from_stream(lines)).into_response())
}

/// `POST /api/jobs/{job}/stop`: the job's stream then ends with its best plan.
pub(super) async fn stop(
    State(server): State<Arc<Server>>,
    Path(job): Path<String>,
) -> Result<StatusCode, Refusal> {
    let found = server.jobs.stop(&job).then_some(StatusCode::NO_CONTENT);
    found.ok_or_else(|| Refusal::not_found("there is no such job; it may have ended"))
}

/// When to stop, and the time that this allows.
fn limits(form: &Form, problem: &Problem, longest: Duration) -> Result<(Stop, Duration), Refusal> {
    let stop = form.effort.map_or_else(Stop::default, |effort| Stop::default().effort(effort));
    let time = match form.time {
        Some(time) if time > longest => {
            return Err(Refusal::bad_input(format!(
                "time: is over the server's limit of {} s; ask for less, or start the server with \
                 a higher --max-time",
                longest.as_secs()
            )));
        }
        Some(time) => time,
        None => stop.time_for(problem).map_or(longest, |usual| usual.min(longest)),
    };
    Ok((stop.after(time), time))
}

/// JSON has line breaks only between its tokens, so they can simply go.
fn plan_line(plan: &str, done: bool) -> String {
    let plan: String = plan.lines().map(str::trim_start).collect();
    format!("{{\"done\":{done},\"plan\":{plan}}}\n")
}
