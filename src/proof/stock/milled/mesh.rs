//! The stock's surface as quadrilaterals, by dual contouring: one for each edge of the grid that the surface crosses.
//! Each corner lies where the surfaces in its cell meet, which keeps edges sharp.

use nalgebra::{Matrix3, Point3, Vector3};

use super::rays::{ACROSS, Rays};
use crate::base::breaks;

/// Draws a corner towards the middle of its crossings, where their planes leave it free.
const PULL: f32 = 0.02;
const NO_CORNER: u32 = u32::MAX;

#[derive(Clone, Debug, Default)]
pub struct Mesh {
    pub corners: Vec<Point3<f32>>,
    pub facets: Vec<Facet>,
}

#[derive(Clone, Copy, Debug)]
pub struct Facet {
    /// Counter-clockwise, seen from outside.
    pub corners: [u32; 4],
    /// Of the true surface, outward.
    pub normal: Vector3<f32>,
    /// Where a ray meets the true surface. The corners only come near that.
    pub point: Point3<f32>,
}

/// The planes that cross one cell, in grid units from its lowest corner.
#[derive(Clone)]
struct Planes {
    cell: [usize; 3],
    squares: Matrix3<f32>,
    offsets: Vector3<f32>,
    points: Vector3<f32>,
    count: f32,
}

/// The cells of one layer along X that the surface crosses.
#[derive(Clone)]
struct Layer {
    /// For each cell, its place in `planes`.
    slots: Vec<u32>,
    /// Each with the index of the corner that it will give.
    planes: Vec<(u32, Planes)>,
}

struct Builder<'a> {
    rays: &'a Rays,
    /// Only the last two are still being added to.
    layers: [Layer; 2],
    mesh: Mesh,
}

impl Mesh {
    pub(crate) async fn of(rays: &Rays) -> Mesh {
        let [across_x, across_y, across_z] = rays.counts;
        let layer = Layer { slots: vec![NO_CORNER; across_y * across_z], planes: Vec::new() };
        let mut builder = Builder { rays, layers: [layer.clone(), layer], mesh: Mesh::default() };
        // A spare word after each column lets the last be shifted like the others.
        let words = across_z.div_ceil(64) + 1;
        let mut solid = solid_nodes(rays, 0, words);
        for x in 0..across_x - 1 {
            breaks::allow().await;
            let next = solid_nodes(rays, x + 1, words);
            builder.close_layer(x % 2);
            for word in 0..(across_y - 1) * words {
                let neighbours = [next[word], solid[word + words], solid[word] >> 1 | solid[word + 1] << 63];
                for (family, neighbour) in neighbours.into_iter().enumerate() {
                    let mut crossed = neighbour ^ solid[word];
                    while crossed != 0 {
                        let bit = crossed.trailing_zeros() as usize;
                        builder.add_facet(
                            [x, word / words, word % words * 64 + bit],
                            family,
                            solid[word] >> bit & 1 == 1,
                        );
                        crossed &= crossed - 1;
                    }
                }
            }
            solid = next;
        }
        builder.close_layer(0);
        builder.close_layer(1);
        builder.mesh
    }

    /// In cubic millimetres.
    pub fn volume(&self) -> f64 {
        let share = |facet: &Facet| {
            let [a, b, c, d] = facet.corners.map(|corner| self.corners[corner as usize].coords.cast::<f64>());
            (a.dot(&b.cross(&c)) + a.dot(&c.cross(&d))) / 6.0
        };
        self.facets.iter().map(share).sum()
    }
}

/// A bit for each node of one layer that lies in the stock. The outermost never do.
fn solid_nodes(rays: &Rays, x: usize, words: usize) -> Vec<u64> {
    let mut solid = vec![0; rays.counts[1] * words];
    for (y, column) in solid.chunks_mut(words).enumerate() {
        for span in rays.ray(2, x, y) {
            let nodes = rays.indices(2, span.ends.map(|z| Point3::new(0.0, 0.0, z.into())));
            for (word, bits) in column.iter_mut().enumerate() {
                let from =
                    |node: usize| u64::MAX.checked_shl(node.saturating_sub(word * 64) as u32).unwrap_or(0);
                *bits |= from(nodes.start) & !from(nodes.end);
            }
        }
    }
    solid
}

impl Builder<'_> {
    fn close_layer(&mut self, layer: usize) {
        let Layer { slots, planes } = &mut self.layers[layer];
        for (corner, planes) in planes.drain(..) {
            slots[planes.cell[1] * self.rays.counts[2] + planes.cell[2]] = NO_CORNER;
            self.mesh.corners[corner as usize] = planes.meeting_point(self.rays);
        }
    }

    /// For the edge from `node` to the next along `family`.
    fn add_facet(&mut self, node: [usize; 3], family: usize, leaves_stock: bool) {
        let [outer, inner] = ACROSS[family];
        let (start, end) = (self.rays.coordinate(family, node[family]), usize::from(leaves_stock));
        let crossings = self.rays.ray(family, node[outer], node[inner]).iter().map(|span| {
            (((f64::from(span.ends[end]) - start) / self.rays.pitch()) as f32, span.normals[end])
        });
        // The three families can disagree about a surface that grazes a node.
        let (share, normal) = match crossings.into_iter().find(|(share, _)| (-0.1..=1.1).contains(share)) {
            Some((share, normal)) if normal != [0; 3] => {
                (share, Vector3::from(normal).cast::<f32>().normalize())
            }
            _ => (0.5, Vector3::ith(family, if leaves_stock { 1.0 } else { -1.0 })),
        };
        let mut corners = [[1, 1], [0, 1], [0, 0], [1, 0]].map(|[back, down]| {
            let (mut cell, mut point) = (node, Vector3::ith(family, share));
            cell[outer] -= back;
            cell[inner] -= down;
            (point[outer], point[inner]) = (back as f32, down as f32);
            self.add_plane(cell, point, normal)
        });
        // X, Z and Y are the one left-handed order among the families.
        if leaves_stock == (family == 1) {
            corners.reverse();
        }
        let along = start + f64::from(share) * self.rays.pitch();
        let point = self.rays.point(family, node[outer], node[inner], along).cast();
        self.mesh.facets.push(Facet { corners, normal, point });
    }

    fn add_plane(&mut self, cell: [usize; 3], point: Vector3<f32>, normal: Vector3<f32>) -> u32 {
        let layer = &mut self.layers[cell[0] % 2];
        let slot = &mut layer.slots[cell[1] * self.rays.counts[2] + cell[2]];
        if *slot == NO_CORNER {
            *slot = layer.planes.len() as u32;
            let planes = Planes {
                cell,
                squares: Matrix3::zeros(),
                offsets: Vector3::zeros(),
                points: Vector3::zeros(),
                count: 0.0,
            };
            layer.planes.push((self.mesh.corners.len() as u32, planes));
            self.mesh.corners.push(Point3::origin());
        }
        let (corner, planes) = &mut layer.planes[*slot as usize];
        planes.squares += normal * normal.transpose();
        planes.offsets += normal * normal.dot(&point);
        planes.points += point;
        planes.count += 1.0;
        *corner
    }
}

impl Planes {
    fn meeting_point(&self, rays: &Rays) -> Point3<f32> {
        let middle = self.points / self.count;
        let solved = (self.squares + Matrix3::identity() * PULL)
            .try_inverse()
            .map_or(middle, |inverse| inverse * (self.offsets + middle * PULL));
        Vector3::from_fn(|axis, _| {
            (rays.coordinate(axis, self.cell[axis]) + f64::from(solved[axis].clamp(-0.3, 1.3)) * rays.pitch())
                as f32
        })
        .into()
    }
}
