//! A request's cargo and settings. The cargo is always the bytes themselves, never a path.

use std::error::Error;
use std::time::Duration;

use axum::body::Bytes;
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::{StatusCode, header};
use packing_io::{ContainerSpec, ListOptions};
use packing_model::Share;
use packing_planner::Options;

use super::Refusal;
use crate::input::{length_unit, weight_unit};
use crate::solve::{MOST_EFFORT, percentage, seconds};

const NAMES: &str = "container, support, max_cog_offset, time, effort, seed, solver, unit, \
                     weight_unit, sheet, encoding, decimal_mark, column, cell";

/// From the query and the body, or from a multipart form whose field `cargo` is the file.
#[derive(Default)]
pub(super) struct Form {
    pub(super) cargo: Bytes,
    pub(super) list: ListOptions,
    pub(super) containers: Vec<ContainerSpec>,
    pub(super) support: Option<Share>,
    /// `Some(None)` lifts the limit that a problem file sets.
    pub(super) max_cog_offset: Option<Option<Share>>,
    pub(super) time: Option<Duration>,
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
        let index = self.containers.len();
        self.parse(name, value).map_err(|error| {
            let refusal = Refusal::bad_input(format!("{name}: {error}"));
            if name == "container" { refusal.of_container(index) } else { refusal }
        })
    }

    /// Each setting is read as the flag of `ihha solve` that has its name.
    fn parse(&mut self, name: &str, value: &str) -> Result<(), Box<dyn Error>> {
        match name {
            "container" => self.containers.push(value.parse()?),
            "support" => self.support = Some(percentage(value)?),
            "max_cog_offset" if value == "none" => self.max_cog_offset = Some(None),
            "max_cog_offset" => self.max_cog_offset = Some(Some(percentage(value)?)),
            "time" => self.time = Some(seconds(value)?),
            "effort" => {
                let effort =
                    value.parse().ok().filter(|&it: &u32| (1..=MOST_EFFORT).contains(&it.into()));
                self.effort =
                    Some(effort.ok_or(format!("give a whole number from 1 to {MOST_EFFORT}"))?);
            }
            "seed" => self.search.seed = value.parse().or(Err("give a whole number from 0"))?,
            "solver" => self.search.solver = value.parse()?,
            "unit" => self.list.length_unit = Some(length_unit(value)?),
            "weight_unit" => self.list.weight_unit = Some(weight_unit(value)?),
            "sheet" => self.list.sheet = Some(value.to_owned()),
            "encoding" => self.list.encoding = Some(value.to_owned()),
            "decimal_mark" => self.list.decimal_mark = Some(value.parse()?),
            "column" => self.list.columns.push(value.parse()?),
            "cell" => self.list.corrections.push(value.parse()?),
            _ => return Err(format!("is not a setting; use one of: {NAMES}").into()),
        }
        Ok(())
    }
}
