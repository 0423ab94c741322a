/// A quantity that only rises: where it rose, and to what.
pub(crate) type Curve = Vec<(f64, f64)>;

/// `None` if there are no values.
pub(crate) fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (count, sum) = values.into_iter().fold((0, 0.0), |(count, sum), it| (count + 1, sum + it));
    (count > 0).then(|| sum / f64::from(count))
}

pub(crate) fn highest(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    values.into_iter().reduce(f64::max)
}

/// The sample standard deviation, which needs two values.
pub(crate) fn deviation(values: &[f64]) -> Option<f64> {
    let mean = mean(values.iter().copied()).filter(|_| values.len() > 1)?;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    Some((squares / (values.len() - 1) as f64).sqrt())
}

/// The mean of step curves at points evenly spaced on a logarithmic axis, from where the last of
/// them starts to where the last ends.
pub(crate) fn mean_curve(curves: &[&Curve]) -> Curve {
    const POINTS: u32 = 60;
    let start = highest(curves.iter().filter_map(|curve| curve.first()).map(|point| point.0));
    let end = highest(curves.iter().filter_map(|curve| curve.last()).map(|point| point.0));
    let Some((start, end)) = start.zip(end).filter(|&(start, _)| start > 0.0) else {
        return Curve::new();
    };
    let points = (0..=POINTS).filter_map(|step| {
        let spaced = start * (end / start).powf(f64::from(step) / f64::from(POINTS));
        let x = if step == POINTS { end } else { spaced };
        let reached = curves.iter().filter_map(|curve| curve.iter().rfind(|point| point.0 <= x));
        Some((x, mean(reached.map(|point| point.1))?))
    });
    points.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_deviation_is_that_of_a_sample() {
        assert_eq!((deviation(&[1.0, 3.0, 5.0]), deviation(&[1.0])), (Some(2.0), None));
    }

    #[test]
    fn a_mean_curve_starts_once_every_curve_has() {
        let curve = mean_curve(&[&vec![(1.0, 80.0), (8.0, 90.0)], &vec![(2.0, 70.0)]]);
        assert_eq!((curve[0], curve[59].1, curve[60]), ((2.0, 75.0), 75.0, (8.0, 80.0)));
    }
}
