//! The one shape of every error that the server answers with.

use std::fmt::Display;

use axum::Json;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Serialize;

use super::MOST_BYTES;

#[derive(Debug, Serialize)]
pub(super) struct Refusal {
    #[serde(skip)]
    status: StatusCode,
    /// What is wrong, and the mend.
    error: String,
    /// Which of the request's `container` settings is at fault, from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    container: Option<usize>,
}

impl Refusal {
    pub(super) fn bad_input(error: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, error)
    }

    pub(super) fn forbidden(error: impl Display) -> Self {
        Self::new(StatusCode::FORBIDDEN, error)
    }

    pub(super) fn not_found(error: impl Display) -> Self {
        Self::new(StatusCode::NOT_FOUND, error)
    }

    pub(super) fn wrong_method() -> Self {
        Self::new(StatusCode::METHOD_NOT_ALLOWED, "wrong method; use the one in the Allow header")
    }

    pub(super) fn too_large() -> Self {
        let error =
            format!("the request is over {} MB; use the command line", MOST_BYTES / 1_000_000);
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, error)
    }

    pub(super) fn busy(with: impl Display) -> Self {
        let error = format!("the planner is busy with {with}; try again in a moment");
        Self::new(StatusCode::SERVICE_UNAVAILABLE, error)
    }

    /// A fault of the server's own.
    pub(super) fn failed(error: impl Display) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, error)
    }

    pub(super) fn of_container(self, index: usize) -> Self {
        Self { container: Some(index), ..self }
    }

    fn new(status: StatusCode, error: impl Display) -> Self {
        Self { status, error: error.to_string(), container: None }
    }
}

impl From<packing_io::Error> for Refusal {
    fn from(error: packing_io::Error) -> Self {
        Self::bad_input(error)
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let mut response = (self.status, Json(&self)).into_response();
        if self.status == StatusCode::SERVICE_UNAVAILABLE {
            response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from_static("2"));
        }
        response
    }
}
