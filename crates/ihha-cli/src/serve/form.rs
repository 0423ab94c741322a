//! A request's cargo and settings. The cargo is always the bytes themselves, never a path.

use std::fmt::Display;
use std::str::FromStr;

use axum::body::Bytes;
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::{StatusCode, header};
use packing_io::{ContainerSpec, ListOptions, parse_length_unit, parse_weight_unit};
use packing_model::Share;
use packing_planner::Options;

use super::Refusal;

const NAMES: &str = "container, support, balance, time, effort, seed, solver, unit, weight_unit, \
                     sheet, encoding, decimal_mark, column, cell";

/// From the query and the body, or from a multipart form whose field `cargo` is the file.
#[derive(Default)]
pub(super) struct Form {
    pub(super) cargo: Bytes,
    pub(super) list: ListOptions,
    pub(super) containers: Vec<ContainerSpec>,
    pub(super) support: Option<Share>,
    /// `Some(None)` lifts the limit that a problem file sets.
    pub(super) balance: Option<Option<Share>>,
    pub(super) seconds: Option<f64>,
    pub(super) effort: Option<u32>,
    pub(super) search: Options,
}

impl<S: Send + Sync> FromRequest<S> for Form {
    type Rejection = Refusal;

    async fn from_request(request: Request, state: &S) -> Result<Self, Refusal> {
        let mut form = Self::default();
        for (name, value) in
            form_urlencoded::parse(request.uri().query().unwrap_or_default().as_bytes())
        {
            form.set(&name, &value)?;
        }
        let kind = request.headers().get(header::CONTENT_TYPE);
        if !kind.is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/form-data")) {
            form.cargo = body(request).await?;
            return Ok(form);
        }
        let mut parts =
            Multipart::from_request(request, state).await.map_err(Refusal::bad_input)?;
        let broken = |error: axum::extract::multipart::MultipartError| {
            unread(error.status(), error.body_text())
        };
        while let Some(part) = parts.next_field().await.map_err(broken)? {
            match part.name().unwrap_or_default().to_owned().as_str() {
                "cargo" => form.cargo = part.bytes().await.map_err(broken)?,
                name => form.set(name, &part.text().await.map_err(broken)?)?,
            }
        }
        Ok(form)
    }
}

/// The whole body, if it is within the limit.
pub(super) async fn body(request: Request) -> Result<Bytes, Refusal> {
    Bytes::from_request(request, &())
        .await
        .map_err(|error| unread(error.status(), error.body_text()))
}

fn unread(status: StatusCode, why: String) -> Refusal {
    if status == StatusCode::PAYLOAD_TOO_LARGE {
        Refusal::too_large()
    } else {
        Refusal::bad_input(why)
    }
}

impl Form {
    fn set(&mut self, name: &str, value: &str) -> Result<(), Refusal> {
        let wrong = |wanted: &str| Refusal::bad_input(format!("{name}: {value:?} is not {wanted}"));
        let share = || percentage(value).ok_or_else(|| wrong("a percentage from 0 to 100"));
        match name {
            "container" => {
                let index = self.containers.len();
                self.containers.push(parsed(name, value).map_err(|it| it.of_container(index))?);
            }
            "support" => self.support = Some(share()?),
            "balance" => self.balance = Some((value != "none").then(share).transpose()?),
            "time" => {
                let seconds = value.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
                self.seconds = Some(seconds.ok_or_else(|| wrong("a number of seconds above 0"))?);
            }
            "effort" => {
                let effort = value.parse().ok().filter(|&effort| effort > 0);
                self.effort = Some(effort.ok_or_else(|| wrong("a whole number from 1"))?);
            }
            "seed" => {
                self.search.seed = value.parse().map_err(|_| wrong("a whole number from 0"))?
            }
            "solver" => self.search.solver = parsed(name, value)?,
            "unit" => {
                let unit = parse_length_unit(value).ok_or_else(|| wrong("mm, cm, m, in or ft"))?;
                self.list.length_unit = Some(unit);
            }
            "weight_unit" => {
                let unit = parse_weight_unit(value).ok_or_else(|| wrong("g, kg, t or lb"))?;
                self.list.weight_unit = Some(unit);
            }
            "sheet" => self.list.sheet = Some(value.to_owned()),
            "encoding" => self.list.encoding = Some(value.to_owned()),
            "decimal_mark" => self.list.decimal_mark = Some(parsed(name, value)?),
            "column" => self.list.columns.push(parsed(name, value)?),
            "cell" => self.list.corrections.push(parsed(name, value)?),
            _ => {
                return Err(Refusal::bad_input(format!(
                    "{name:?} is not a setting; use one of: {NAMES}"
                )));
            }
        }
        Ok(())
    }
}

fn parsed<T: FromStr<Err: Display>>(name: &str, value: &str) -> Result<T, Refusal> {
    value.parse().map_err(|error| Refusal::bad_input(format!("{name}: {error}")))
}

fn percentage(text: &str) -> Option<Share> {
    let percent: f64 = text.trim_end_matches('%').parse().ok()?;
    (0.0..=100.0).contains(&percent).then(|| Share::from_millionths((percent * 1e4).round() as i64))
}
