//! Laplace's equation on a grid. Each node is the weighted mean of its neighbours, as in a mesh of capacitors.

use super::{Constants, Section, mesh::Mesh};

/// The potential over a cross-section, with the live conductor at 1 V.
#[derive(Clone, Debug)]
pub struct Field {
    pub(super) mesh: Mesh,
    /// Row by row, from the lowest.
    pub(super) potentials: Vec<f64>,
    /// Two neighbouring nodes, and the capacitance between them over ε₀.
    pub(super) links: Vec<(usize, usize, f64)>,
}

/// What the field of a cross-section gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// With the dielectric.
    pub field: Field,
    /// From the energy of that field, and of the field in air.
    pub constants: Constants,
    /// An estimate of the grid's error in Z₀, as a fraction of it.
    pub error: f64,
}

impl Section {
    /// Solves for the field on a coarse grid, or on a fine one that takes about five times as long.
    pub fn solve(self, is_fine: bool) -> Solution {
        let parts = if is_fine { 3 } else { 2 };
        let ((field, constants), (_, coarser)) = (self.on_grid(parts), self.on_grid(parts - 1));
        // The error falls as the square of the cells' size.
        let shrinking = (parts as f64 / (parts - 1) as f64).powi(2);
        Solution { field, constants, error: (constants.z0() / coarser.z0() - 1.0).abs() / (shrinking - 1.0) }
    }

    fn on_grid(self, parts: usize) -> (Field, Constants) {
        let mesh = Mesh::new(self, parts);
        let field = Field::new(mesh.clone(), self.permittivity);
        let is_uniform = mesh.is_filled() || self.permittivity == 1.0;
        let loaded = field.capacitance();
        let in_air = if is_uniform { loaded / self.permittivity } else { Field::new(mesh, 1.0).capacitance() };
        (field, Constants::of_ratio(in_air, loaded / in_air))
    }
}

impl Field {
    fn new(mesh: Mesh, permittivity: f64) -> Self {
        let (links, across) = (links(&mesh, permittivity), mesh.x.len());
        let fixed: Vec<Option<f64>> =
            mesh.y.iter().flat_map(|&y| mesh.x.iter().map(move |&x| (x, y))).map(|(x, y)| mesh.fixed(x, y)).collect();
        // Each row of the symmetric matrix, from `across` places left of the diagonal up to it.
        let mut band = vec![0.0; fixed.len() * (across + 1)];
        let place = |row: usize, column: usize| row * (across + 1) + across + column - row;
        let mut potentials: Vec<f64> = fixed.iter().map(|own| own.unwrap_or(0.0)).collect();
        for (node, _) in fixed.iter().enumerate().filter(|(_, own)| own.is_some()) {
            band[place(node, node)] = 1.0;
        }
        for &(low, high, capacitance) in &links {
            for (node, other) in [(low, high), (high, low)].into_iter().filter(|pair| fixed[pair.0].is_none()) {
                band[place(node, node)] += capacitance;
                match fixed[other] {
                    Some(potential) => potentials[node] += capacitance * potential,
                    None => band[place(high, low)] = -capacitance,
                }
            }
        }
        solve_banded(&mut band, across, &mut potentials);
        Self { mesh, potentials, links }
    }

    /// Over ε₀, from the stored energy.
    fn capacitance(&self) -> f64 {
        let energy = |&(a, b, capacitance): &(usize, usize, f64)| {
            capacitance * (self.potentials[a] - self.potentials[b]).powi(2)
        };
        self.links.iter().map(energy).sum::<f64>() * self.mesh.copies()
    }

    /// Where the grid's lines stand across and up, in metres. Their mirror images cover the rest.
    pub fn grid(&self) -> (&[f64], &[f64]) {
        (&self.mesh.x, &self.mesh.y)
    }
}

/// Each link has half of the cell on either side of it as the plates of a capacitor.
fn links(mesh: &Mesh, permittivity: f64) -> Vec<(usize, usize, f64)> {
    let (xs, ys, mut links) = (&mesh.x, &mesh.y, Vec::new());
    let filling = |row: usize| if mesh.is_dielectric(ys[row].midpoint(ys[row + 1])) { permittivity } else { 1.0 };
    let beside = |index: usize, count: usize| index.saturating_sub(1)..(index + 1).min(count - 1);
    for (row, &y) in ys.iter().enumerate() {
        let depth: f64 = beside(row, ys.len()).map(|own| filling(own) * (ys[own + 1] - ys[own]) / 2.0).sum();
        for (column, &x) in xs.iter().enumerate() {
            let node = row * xs.len() + column;
            if let Some(&right) = xs.get(column + 1) {
                links.push((node, node + 1, depth / (right - x) / mesh.outside((x, y), (right, y))));
            }
            if let Some(&above) = ys.get(row + 1) {
                let width: f64 = beside(column, xs.len()).map(|own| (xs[own + 1] - xs[own]) / 2.0).sum();
                links.push((
                    node,
                    node + xs.len(),
                    filling(row) * width / (above - y) / mesh.outside((x, y), (x, above)),
                ));
            }
        }
    }
    links
}

/// Cholesky's method for a positive definite matrix with `reach` entries left of the diagonal in each row of `band`.
/// `values` is the right side, and becomes the solution.
fn solve_banded(band: &mut [f64], reach: usize, values: &mut [f64]) {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    for row in 0..values.len() {
        let (done, rest) = band.split_at_mut(row * (reach + 1));
        let (own, first) = (&mut rest[..=reach], reach.saturating_sub(row));
        for index in first..reach {
            let other = &done[(row + index - reach) * (reach + 1)..][..=reach];
            own[index] = (own[index] - dot(&own[..index], &other[reach - index..])) / other[reach];
        }
        own[reach] = (own[reach] - dot(&own[..reach], &own[..reach])).sqrt();
        values[row] = (values[row] - dot(&own[first..reach], &values[row + first - reach..row])) / own[reach];
    }
    for (row, own) in band.chunks(reach + 1).enumerate().rev() {
        values[row] /= own[reach];
        let (before, solved) = values.split_at_mut(row);
        for (value, factor) in before.iter_mut().rev().zip(own[..reach].iter().rev()) {
            *value -= factor * solved[0];
        }
    }
}
