//! The tuned values. `docs/engine.md` says how they were found.
//!
//! Columns: no support, with few kinds of box and with many; support, with few and with many;
//! several stops.

use super::{Policy, Weights};

/// Each value is the sum of its row, weighted by `blend`.
pub(super) fn blended(blend: [f32; 5]) -> Policy {
    let pick = |row: [f32; 5]| row.iter().zip(blend).map(|(value, share)| value * share).sum();
    let early = Weights {
        boxes: pick([0.73, 0.47, 0.34, 0.137, -0.018]),
        solidity: pick([12.41, 6.78, 8.81, 9.20, 5.60]),
        length: pick([-0.038, 0.052, 0.31, 0.49, 0.57]),
        height: pick([0.008, 0.015, -0.43, 0.22, 0.049]),
        flatness: pick([0.20, 0.189, 0.103, 0.77, 0.018]),
        stiffness: pick([0.47, 0.34, 0.70, 0.53, 0.78]),
        bulk: pick([0.30, 0.194, 1.61, 1.21, 2.02]),
        floor_only: 2.07,
        contact: pick([2.36, 1.79, 0.71, 0.62, 2.67]),
        flat_faces: pick([0.80, 0.98, 2.21, 0.77, 2.33]),
        reach: pick([0.032, 0.024, 0.029, 0.025, 0.008]),
        fixed_reach: pick([0.059, 0.036, 0.014, 0.014, 0.155]),
        space_loss: pick([4.82, 3.42, 9.21, 4.44, 7.12]),
        block_loss: pick([3.46, 1.65, 3.42, 2.34, 3.23]),
        height_loss: pick([1.18, 1.10, 0.84, 1.49, 0.52]),
        column_loss: pick([0.0, 0.0, 7.34, 4.59, 1.14]),
        level: pick([0.0, 0.0, 0.167, 0.24, 0.133]),
        availability: pick([0.064, 0.086, 0.073, 0.098, 0.060]),
        bearing: 3.01,
        density: 1.07,
        snugness: pick([0.37, 0.66, 0.57, 0.91, 1.20]),
        optimism: [
            pick([-2.34, -1.87, -1.35, -1.41, -1.84]),
            pick([-0.78, -0.73, -0.85, -0.50, -0.92]),
            pick([0.53, 0.47, -0.41, -0.45, -0.192]),
        ],
    };
    let late = Weights {
        boxes: pick([0.66, 0.66, 0.47, 0.41, 0.164]),
        solidity: pick([6.96, 0.89, 5.82, 8.29, 8.69]),
        length: pick([0.26, 0.26, 0.22, 0.077, 0.78]),
        height: pick([0.21, 0.22, -0.36, 0.187, -0.20]),
        flatness: pick([0.21, 0.26, 1.09, 1.03, 0.60]),
        stiffness: pick([0.35, 0.25, 0.052, 0.059, 0.22]),
        bulk: pick([0.69, 0.40, 1.00, 0.82, 1.94]),
        floor_only: 1.62,
        contact: pick([2.92, 2.18, 1.46, 0.76, 2.77]),
        flat_faces: pick([0.97, 0.81, 2.30, 1.94, 3.58]),
        reach: pick([0.129, 0.121, 0.052, 0.080, 0.047]),
        fixed_reach: pick([0.016, 0.017, 0.092, 0.096, 0.032]),
        space_loss: pick([1.46, 0.88, 3.59, 2.18, 4.54]),
        block_loss: pick([1.25, 0.96, 0.85, 1.27, 3.45]),
        height_loss: pick([1.02, 1.00, 0.85, 0.92, 0.48]),
        column_loss: pick([0.0, 0.0, 2.94, 2.12, 3.09]),
        level: pick([0.0, 0.0, 0.139, 0.29, 0.38]),
        availability: pick([0.095, 0.102, 0.056, 0.100, 0.041]),
        bearing: 2.73,
        density: 0.97,
        snugness: pick([0.78, 0.60, 0.40, 0.68, 0.35]),
        optimism: [
            pick([-1.53, -1.77, -1.05, -0.75, -1.23]),
            pick([-0.81, -0.89, -1.45, -1.02, -1.97]),
            pick([0.090, 0.28, -0.069, -0.29, 0.020]),
        ],
    };
    Policy {
        phases: [early, late],
        late_from: pick([0.61, 0.67, 0.39, 0.54, 0.48]),
        distance_weights: [
            pick([1.69, 1.16, 1.03, 0.24, 2.94]),
            1.0,
            pick([1.34, 1.86, 2.24, 2.69, -0.106]),
        ],
        far_weight: pick([0.39, 0.36, 0.81, 0.154, 0.79]),
        size_weight: pick([-0.028, -0.035, -0.28, -0.21, -0.086]),
        narrow_weight: pick([-0.77, -0.42, -0.44, -0.062, -0.40]),
        detail_share: pick([1.0, 1.0, 0.45, 0.45, 0.45]),
        least_solidity: 0.98,
        face_tolerance: 0.04,
        join_bulk: 0.001,
    }
}
