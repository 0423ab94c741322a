//! The top of the report: what to book, and what to beware of.

use maud::{Markup, html};
use packing_model::{Warning, Weight};

use super::{Batch, Report};
use crate::picture::Scene;
use crate::{verdict, words};

impl Report<'_> {
    pub(crate) fn overview(&self) -> Markup {
        let Self { problem, plan, summary, .. } = self;
        html! {
            section.overview {
                header.headline {
                    h1 { (verdict::booking(problem, plan)) }
                    p.soft {
                        (verdict::outcome(summary))
                        @if let Some(bound) = verdict::bound(plan, summary) {
                            " " span.proven[summary.meets_bound] { (bound) }
                        }
                        " Rules: " (verdict::rules(problem)) "."
                    }
                }
                @if !plan.loads.is_empty() { (self.figures()) }
                div.notices { (self.warnings()) (self.leftovers()) }
                @if !plan.loads.is_empty() { (self.viewer()) }
                div.load-cards { @for batch in &self.batches { (self.load_card(batch)) } }
            }
        }
    }

    fn figures(&self) -> Markup {
        let Self { problem, plan, summary, .. } = self;
        let units = problem.units();
        let payloads =
            plan.loads.iter().map(|load| problem.containers()[load.container].max_weight);
        let payload: Option<Weight> = payloads.sum();
        let offset = summary.loads.iter().map(|load| load.cog_offset).fold(0.0, f64::max);
        let is_off = summary.warnings.iter().any(|it| matches!(it, Warning::OffCentre { .. }));
        let boxes = summary.placed + summary.unplaced;
        html! {
            dl.figures {
                div.card {
                    dt { "Fill" }
                    dd { b { (words::percent(summary.fill)) } small { "of the volume" } (bar(summary.fill)) }
                }
                div.card.is-off[summary.unplaced > 0] {
                    dt { "Boxes" }
                    dd {
                        b { (words::grouped(summary.placed)) }
                        small { "of " (words::grouped(boxes)) " on the list" }
                        (bar(summary.placed as f64 / boxes as f64))
                    }
                }
                @if summary.weight > Weight::ZERO {
                    div.card {
                        dt { "Weight" }
                        dd {
                            b { (words::weight(summary.weight, units)) }
                            @if let Some(payload) = payload {
                                small { "of " (words::weight(payload, units)) " payload" }
                                (bar(summary.weight.to_f64() / payload.to_f64()))
                            } @else {
                                small { "no payload given" }
                            }
                        }
                    }
                    div.card.is-off[is_off] {
                        dt { "Balance" }
                        dd {
                            b { (words::offset(offset)) }
                            small { "off centre" @if plan.loads.len() > 1 { " at most" } }
                        }
                    }
                }
                @if let Some(cost) = summary.cost {
                    div.card {
                        dt { "Cost" }
                        dd {
                            b { (words::grouped(cost)) }
                            small { "for " (words::counted(plan.loads.len() as u64, "container", "containers")) }
                        }
                    }
                }
            }
        }
    }

    fn warnings(&self) -> Markup {
        html! {
            @if !self.summary.warnings.is_empty() {
                section.notice {
                    h2 { "Before you load" }
                    ul.scrolls {
                        @for warning in &self.summary.warnings { li { (verdict::warning(warning)) } }
                    }
                }
            }
        }
    }

    fn leftovers(&self) -> Markup {
        html! {
            @if self.summary.unplaced > 0 {
                section.notice {
                    h2 { "Left out: " (words::boxes(self.summary.unplaced)) }
                    div.scrolls {
                        table {
                            thead { tr { th { "Item" } th.number { "Boxes" } th { "Size" } th { "Why" } } }
                            tbody {
                                @for unplaced in &self.plan.unplaced {
                                    @let item = &self.problem.items()[unplaced.item];
                                    tr {
                                        td { (words::name(&item.id)) }
                                        td.number { (words::grouped(unplaced.quantity)) }
                                        td { (words::size(item.size, self.problem.units())) }
                                        td { (words::name(unplaced.reason.text())) }
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
    }

    fn load_card(&self, batch: &Batch) -> Markup {
        let Batch { container, figures, .. } = batch;
        let units = self.problem.units();
        html! {
            article.card.load-card {
                header {
                    h2 { (batch.title()) }
                    p.soft {
                        (words::size(container.size, units)) " inside"
                        @if batch.count > 1 { "; figures are for each" }
                    }
                }
                (Scene::new(container, &batch.steps).whole().inline(&batch.title()))
                dl {
                    dt { "Fill" }
                    dd { (words::percent(figures.fill)) }
                    dt { "Boxes" }
                    dd { (words::grouped(figures.boxes)) }
                    @if figures.centre_of_gravity.is_some() {
                        dt { "Weight" }
                        dd {
                            (words::weight(figures.weight, units))
                            @if let Some(payload) = container.max_weight {
                                " of " (words::weight(payload, units))
                            }
                        }
                        dt { "Centre of gravity" }
                        dd { (words::offset(figures.cog_offset)) " off centre" }
                    }
                    dt { "Length used" }
                    dd { (words::length(figures.used_length, units)) }
                }
                a href={ "#" (batch.anchor()) } {
                    "Loading instructions: " (words::counted(batch.steps.len() as u64, "step", "steps"))
                }
            }
        }
    }
}

fn bar(share: f64) -> Markup {
    html! { span.bar { i style={ "width:" (words::percent(share.clamp(0.0, 1.0))) } {} } }
}
