//! A diameter along Z, as straight pieces.

/// From a Z and a diameter to a higher Z and a diameter.
type Span = [[f64; 2]; 2];

/// In the order of Z. Where it has no span, there is no stock.
#[derive(Clone, Default)]
pub struct Diameters(Vec<Span>);

fn height([[z0, d0], [z1, d1]]: Span, z: f64) -> f64 {
    if d0 == d1 { d0 } else { d0 + (d1 - d0) * (z - z0) / (z1 - z0) }
}

fn clipped(span: Span, from: f64, to: f64) -> Option<Span> {
    let (from, to) = (from.max(span[0][0]), to.min(span[1][0]));
    (to - from > 1e-9).then(|| [from, to].map(|z| [z, height(span, z)]))
}

impl Diameters {
    /// Adds a cylinder at the high end.
    pub fn push(&mut self, [from, to]: [f64; 2], diameter: f64) {
        match self.0.last_mut().filter(|last| last[0][1] == diameter && last[1] == [from, diameter]) {
            Some(last) => last[1][0] = to,
            None => self.0.push([[from, diameter], [to, diameter]]),
        }
    }

    /// Takes off all that stands above a line.
    pub fn lower_to(&mut self, mut line: Span) {
        line.sort_by(|one, other| one[0].total_cmp(&other[0]));
        let (from, to) = (line[0][0], line[1][0]);
        let touched =
            self.0.partition_point(|span| span[1][0] <= from)..self.0.partition_point(|span| span[0][0] < to);
        if touched.is_empty() || to - from < 1e-9 {
            return;
        }
        let mut lowered = Vec::new();
        for &span in &self.0[touched.clone()] {
            lowered.extend(clipped(span, f64::MIN, from));
            if let Some(shared) = clipped(span, from, to) {
                let [first, last] = shared.map(|[z, diameter]| diameter - height(line, z));
                let [low, high] = shared.map(|[z, _]| z);
                let crossing =
                    if first * last < 0.0 { low + (high - low) * first / (first - last) } else { high };
                let lower = |is_above: bool| if is_above { line } else { span };
                lowered.extend(clipped(lower(first > 0.0 || first == 0.0 && last > 0.0), low, crossing));
                lowered.extend(clipped(lower(last > 0.0), crossing, high));
            }
            lowered.extend(clipped(span, to, f64::MAX));
        }
        self.0.splice(touched, lowered);
    }

    /// Its pieces between two Z.
    pub fn between(&self, [from, to]: [f64; 2]) -> impl DoubleEndedIterator<Item = Span> + '_ {
        let touched =
            self.0.partition_point(|span| span[1][0] <= from)..self.0.partition_point(|span| span[0][0] < to);
        self.0.get(touched).unwrap_or_default().iter().filter_map(move |span| clipped(*span, from, to))
    }

    pub fn keep(&mut self, range: [f64; 2]) {
        self.0 = self.between(range).collect();
    }

    /// Each Z is multiplied by `sign`, which is 1 or -1, and then shifted.
    pub fn moved(&self, sign: f64, shift: f64) -> Diameters {
        let mut spans: Vec<Span> =
            self.0.iter().map(|span| span.map(|[z, diameter]| [sign * z + shift, diameter])).collect();
        if sign < 0.0 {
            spans.reverse();
            spans.iter_mut().for_each(|span| span.reverse());
        }
        Diameters(spans)
    }
}
