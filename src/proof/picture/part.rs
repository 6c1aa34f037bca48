//! The stock at one moment, ready to be drawn from any side.

use foldhash::{HashMap, HashMapExt};
use nalgebra::{Point3, Vector3};
use tiny_skia::Pixmap;

use super::holding::HoldingModel;
use super::section::draw_section;
use super::shading::{BETWEEN_BREAKS, Finish, draw_part};
use super::{Camera, Face, Style};
use crate::base::breaks;
use crate::proof::stock::{Facet, Mesh, Region, Slice, Stock};

/// How many facets are drawn well within a frame.
const DRAFT_FACETS: f32 = 40_000.0;

pub struct PartModel {
    pub(super) section: Region,
    /// What a part-off has left in the chuck.
    pub(super) remnant: Option<Region>,
    /// A coarse mesh for drafts, and the whole one.
    surface: Option<[Mesh; 2]>,
    /// Where it is cut open. That is no face of the part, and has another colour.
    cap: Mesh,
    holding: HoldingModel,
}

/// The background and the part: all of a picture that an edit of the path leaves as it is.
#[derive(Clone)]
pub struct Backdrop {
    pub(super) pixmap: Pixmap,
    /// For each pixel, how near to the eye the part is there. A section hides nothing, and has none.
    pub(super) depths: Option<Vec<f32>>,
}

impl PartModel {
    /// Only with its surface can it be shaded.
    pub fn of(stock: &Stock, with_surface: bool) -> PartModel {
        breaks::at_once(PartModel::sliced(stock, with_surface, None))
    }

    /// The holding would hide the cut at `slice`, and is left out with one.
    pub async fn sliced(stock: &Stock, with_surface: bool, slice: Option<Slice>) -> PartModel {
        let mut mesh = if with_surface { Some(stock.surface(slice).await) } else { None };
        let mut cap = Mesh::default();
        if let Some((mesh, Slice { axis, at, side })) = mesh.as_mut().zip(slice) {
            let is_cap = |facet: &mut Facet| {
                f64::from(facet.normal[axis]) * side > 0.999
                    && (f64::from(facet.point[axis]) - at).abs() < 1e-3
            };
            cap =
                Mesh { facets: mesh.facets.extract_if(.., is_cap).collect(), corners: mesh.corners.clone() };
        }
        let remnant = stock.remnant();
        let holding = match slice {
            Some(_) => HoldingModel::default(),
            None => HoldingModel::of(&stock.holding, remnant.as_ref().filter(|_| mesh.is_some())),
        };
        let surface = match mesh {
            Some(mesh) => Some([coarsened(&mesh).await, mesh]),
            None => None,
        };
        PartModel { section: stock.section(), remnant, surface, cap, holding }
    }

    /// The face under a pixel, if the part is there.
    pub fn face_at(&self, camera: &Camera, pixel: [f64; 2], is_section: bool, reach: f64) -> Option<Face> {
        match &self.surface {
            _ if is_section => Face::in_section(&self.section, camera, pixel, reach),
            Some([_, mesh]) => Face::on_surface(mesh, &self.cap, camera, pixel),
            None => None,
        }
    }

    pub fn without_holding(self) -> PartModel {
        PartModel { holding: HoldingModel::default(), ..self }
    }

    pub fn has_surface(&self) -> bool {
        self.surface.is_some()
    }

    /// For a camera that looks along Y. `None` if it has no width or height.
    pub fn cut_open(&self, camera: &Camera, style: &Style) -> Option<Backdrop> {
        let mut pixmap = style.backdrop(camera.size())?;
        self.holding.draw_section(&mut pixmap, camera, style);
        draw_section(&mut pixmap, camera, style, &self.section, self.remnant.as_ref());
        Some(Backdrop { pixmap, depths: None })
    }

    /// `None` without a surface, or for a camera without width or height.
    pub fn shaded(&self, camera: &Camera, style: &Style, finish: Finish) -> Option<Backdrop> {
        breaks::at_once(self.shade(camera, style, finish))
    }

    pub async fn shade(&self, camera: &Camera, style: &Style, finish: Finish) -> Option<Backdrop> {
        let mesh = &self.surface.as_ref()?[usize::from(finish == Finish::Fine)];
        let mut pixmap = style.backdrop(camera.size())?;
        let holding = self.holding.meshes(camera).chain([&self.cap]);
        let depths = Some(draw_part(&mut pixmap, camera, style, mesh, holding, finish).await);
        Some(Backdrop { pixmap, depths })
    }

    /// Of the part, and of enough of its holding to show how it is held.
    pub(super) fn corners(&self) -> impl Iterator<Item = Point3<f64>> + '_ {
        let own = self.surface.iter().flat_map(|[_, mesh]| &mesh.corners).map(|corner| corner.cast());
        own.chain(self.holding.grip.iter().copied())
    }
}

/// Joins the corners in each cell of a grid, and drops the facets that are left without an area.
async fn coarsened(mesh: &Mesh) -> Mesh {
    if mesh.facets.len() as f32 <= DRAFT_FACETS {
        return mesh.clone();
    }
    let area = |facet: &Facet| {
        let [a, b, c, d] = facet.corners.map(|corner| mesh.corners[corner as usize]);
        (c - a).cross(&(d - b)).norm() / 2.0
    };
    let cell = (mesh.facets.iter().map(area).sum::<f32>() / DRAFT_FACETS).sqrt();
    let (mut places, mut sums) = (HashMap::<[i32; 3], u32>::new(), Vec::<(Vector3<f32>, f32)>::new());
    let mut join = |corner: &Point3<f32>| {
        let key = [corner.x, corner.y, corner.z].map(|length| (length / cell + 0.37).floor() as i32);
        let place = *places.entry(key).or_insert_with(|| {
            sums.push((Vector3::zeros(), 0.0));
            sums.len() as u32 - 1
        });
        let (sum, count) = &mut sums[place as usize];
        (*sum, *count) = (*sum + corner.coords, *count + 1.0);
        place
    };
    let mut joined = Vec::new();
    for corners in mesh.corners.chunks(BETWEEN_BREAKS) {
        breaks::allow().await;
        joined.extend(corners.iter().map(&mut join));
    }
    let facets = mesh.facets.iter().filter_map(|facet| {
        let corners = facet.corners.map(|corner| joined[corner as usize]);
        let sides = (0..4).filter(|side| corners[*side] != corners[(side + 1) % 4]).count();
        (sides >= 3).then_some(Facet { corners, ..*facet })
    });
    Mesh {
        facets: facets.collect(),
        corners: sums.iter().map(|(sum, count)| (sum / *count).into()).collect(),
    }
}
