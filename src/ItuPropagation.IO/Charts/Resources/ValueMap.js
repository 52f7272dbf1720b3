// The content of a map of values: it unpacks what MapPage.cs packed, and colours the map for the view that is chosen.

// Whole numbers, with NaN for none.
async function unpack(text, count) {
    const packed = Uint8Array.from(atob(text.replaceAll('-', '+')), letter => letter.charCodeAt(0));
    const stream = new Response(packed).body.pipeThrough(new DecompressionStream('deflate'));
    const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
    const numbers = new Float64Array(count);
    for (let i = 0, at = 0, last = 0; i < count; i++) {
        let code = 0;
        for (let weight = 1, isLast = false; !isLast; weight *= 128, at++) {
            code += weight * (bytes[at] & 127);
            isLast = !(bytes[at] & 128);
        }
        if (code > 0) {
            last += code % 2 ? (code - 1) / 2 : -code / 2;
        }
        numbers[i] = code > 0 ? last : NaN;
    }
    return numbers;
}

async function unpackCase(item, quantities) {
    const dayLength = item.siteCount * item.hours.length;
    const channelCount = item.isBestOnly ? 1 : item.frequencies.length;
    item.best = await unpack(item.best, dayLength);
    item.layers = await Promise.all(quantities.map(async (quantity, i) => {
        const codes = await unpack(item.layers[i], dayLength * (quantity.isByFrequency ? channelCount : 1));
        return codes.map(code => (code + 0.5) / 2 / 10 ** quantity.decimals);
    }));
    if (item.grid) {
        item.grid.sites = await unpack(item.grid.sites, item.grid.columns * item.grid.rows);
    }
}

// The longitude and latitude at a point, or null off the globe.
function placeAt(x, y) {
    const { centre, radiansPerPixel, radiusPx, west, south, pixelsEast, pixelsNorth } = data.projection;
    if (!centre) {
        return [west + (x - plotLeft) / pixelsEast, south + (plotBottom - y) / pixelsNorth];
    }
    const toDegrees = 180 / Math.PI;
    const east = x - plotCentre.x;
    const north = plotCentre.y - y;
    const distance = Math.sqrt(east * east + north * north) || 1e-9;
    if (distance > radiusPx + 1) {
        return null;
    }
    const angle = Math.min(Math.PI, distance * radiansPerPixel);
    const up = Math.cos(angle);
    const outward = Math.sin(angle) / distance;
    const sinCentre = Math.sin(centre[1] / toDegrees);
    const cosCentre = Math.cos(centre[1] / toDegrees);
    const latitude = Math.asin(clamp(up * sinCentre + outward * north * cosCentre, -1, 1));
    const longitude = Math.atan2(outward * east, up * cosCentre - outward * north * sinCentre);
    return [centre[0] + longitude * toDegrees, latitude * toDegrees];
}

// The column and row of a grid at a point, as fractions. Off the globe they are NaN.
function gridPointAt(grid, x, y) {
    const [longitude, latitude] = placeAt(x, y) ?? [NaN, NaN];
    const fromEdge = longitude - grid.west + grid.stepEast / 2;
    return [(fromEdge - 360 * Math.floor(fromEdge / 360)) / grid.stepEast - 0.5, (latitude - grid.south) / grid.stepNorth];
}

function gridSite(grid, column, row) {
    const wrapped = grid.wraps ? (column + grid.columns) % grid.columns : column;
    const isInside = wrapped >= 0 && wrapped < grid.columns && row >= 0 && row < grid.rows;
    return isInside ? grid.sites[row * grid.columns + wrapped] : -1;
}

function nearestValue(grid, values, column, row) {
    const site = gridSite(grid, Math.round(column), Math.round(row));
    return site < 0 ? NaN : values[site];
}

// As Lattice.Interpolate does for a file.
function interpolate(grid, values, column, row) {
    if (Number.isNaN(nearestValue(grid, values, column, row))) {
        return NaN;
    }
    let sum = 0;
    let weights = 0;
    for (let corner = 0; corner < 4; corner++) {
        const i = Math.floor(column) + (corner & 1);
        const j = Math.floor(row) + (corner >> 1);
        const value = nearestValue(grid, values, i, j);
        if (!Number.isNaN(value)) {
            const weight = (1 - Math.abs(column - i)) * (1 - Math.abs(row - j));
            sum += weight * value;
            weights += weight;
        }
    }
    return sum / weights;
}

function describePlace(longitude, latitude) {
    const east = longitude - 360 * Math.round(longitude / 360);
    const part = (degrees, sides) => `${Number(Math.abs(degrees).toFixed(3))}°${sides[degrees < -1e-9 ? 0 : 1]}`;
    return `${part(latitude, 'SN')} ${part(east, 'WE')}`;
}

function bandOf(quantity, value) {
    let band = 0;
    while (band < quantity.edges.length && value >= quantity.edges[band]) {
        band++;
    }
    return band;
}

function formatNumber(quantity, value) {
    if (Number.isNaN(value)) {
        return '';
    }
    const rounded = Number(value.toFixed(quantity.decimals)) + 0;
    if (quantity.classes) {
        return quantity.classes[rounded];
    }
    return quantity.isDiscrete ? String(rounded) : rounded.toFixed(quantity.decimals);
}

// Paints a grid as an image of the part in view, two samples to a unit of the picture.
function createPainter() {
    const canvas = document.createElement('canvas');
    canvas.width = Math.round(2 * (plotRight - plotLeft));
    canvas.height = Math.round(2 * (plotBottom - plotTop));
    const image = document.createElementNS(picture.namespaceURI, 'image');
    const gridPoints = new Float32Array(2 * canvas.width * canvas.height);
    let located = {};

    function locate(grid) {
        const { x, y } = fromView({ x: plotLeft, y: plotTop });
        const width = (plotRight - plotLeft) / view.zoom;
        const height = (plotBottom - plotTop) / view.zoom;
        for (let row = 0, i = 0; row < canvas.height; row++) {
            for (let column = 0; column < canvas.width; column++, i += 2) {
                const point = gridPointAt(grid, x + width * (column + 0.5) / canvas.width, y + height * (row + 0.5) / canvas.height);
                gridPoints[i] = point[0];
                gridPoints[i + 1] = point[1];
            }
        }
        setAttributes(image, { x, y, width, height, preserveAspectRatio: 'none' });
        located = { grid, ...view };
    }

    return function paint(layer, grid, colours, bandAt) {
        if (located.grid !== grid || ['zoom', 'x', 'y'].some(name => located[name] !== view[name])) {
            locate(grid);
        }
        const bytesOf = colour => colour ? [...[1, 3, 5].map(i => parseInt(colour.substr(i, 2), 16)), 255] : [0, 0, 0, 0];
        const palette = new Uint32Array(Uint8Array.from(colours.flatMap(bytesOf)).buffer);
        const pixels = new ImageData(canvas.width, canvas.height);
        const words = new Uint32Array(pixels.data.buffer);
        for (let i = 0; i < words.length; i++) {
            const band = bandAt(gridPoints[2 * i], gridPoints[2 * i + 1]);
            words[i] = band < 0 ? 0 : palette[band];
        }
        canvas.getContext('2d').putImageData(pixels, 0, 0);
        image.setAttribute('href', canvas.toDataURL());
        layer.replaceChildren(image);
    };
}

async function createValueMap({ quantities, cases, service, leastServicePercent, bestFrequency, fillsContours }) {
    await Promise.all(cases.map(item => unpackCase(item, quantities)));
    const paint = createPainter();
    const day = document.getElementById('day');
    const best = -1;
    const chosen = { case: 0, hour: 0, channel: cases[0].hasBest ? best : 0, quantity: 0 };
    let item = cases[0];
    let openPoint = null;
    let repaint = 0;

    const bestChannel = (site, hour) => item.best[hour * item.siteCount + site];

    // A quantity at a site and an hour, on a channel or on the best one.
    function valueOf(quantity, site, hour, channel) {
        const index = hour * item.siteCount + site;
        if (!quantities[quantity].isByFrequency) {
            return item.layers[quantity][index];
        }
        const wanted = channel === best ? bestChannel(site, hour) : channel;
        if (item.isBestOnly) {
            return wanted === bestChannel(site, hour) ? item.layers[quantity][index] : NaN;
        }
        return item.layers[quantity][wanted * item.siteCount * item.hours.length + index];
    }

    // A quantity that is not by frequency goes with the best one.
    const channelShown = () => quantities[chosen.quantity].isByFrequency ? chosen.channel : best;
    const valuesOf = quantity => Float64Array.from({ length: item.siteCount }, (_, site) => valueOf(quantity, site, chosen.hour, channelShown()));

    // A value's band, or -1 where the base map shows.
    function bandShown(quantity, value, servicePercent) {
        const isUnserved = quantity.clearsUnserved && servicePercent < leastServicePercent;
        return Number.isNaN(value) || isUnserved ? -1 : bandOf(quantity, value);
    }

    function colourMap() {
        const quantity = quantities[chosen.quantity];
        const values = valuesOf(chosen.quantity);
        const served = quantity.clearsUnserved ? valuesOf(service) : null;
        const part = selector => picture.querySelector(`[data-when=Case][data-is="${chosen.case}"] ${selector}`);
        if (item.grid) {
            const sample = fillsContours && !quantity.isDiscrete ? interpolate : nearestValue;
            paint(part('.cells'), item.grid, quantity.colours, (column, row) =>
                bandShown(quantity, sample(item.grid, values, column, row), served ? sample(item.grid, served, column, row) : NaN));
        } else {
            [...part('.marks').children].forEach((mark, site) =>
                mark.setAttribute('color', quantity.colours[bandShown(quantity, values[site], served?.[site])] ?? 'transparent'));
        }
    }

    function showChoice() {
        const quantity = quantities[chosen.quantity];
        const frequency = chosen.channel === best ? bestFrequency : item.frequencies[chosen.channel];
        const caption = [data.cases[chosen.case], item.hours[chosen.hour], quantity.isByFrequency ? frequency : ''];
        document.getElementById('caption').textContent = caption.filter(words => words).join(', ');
        picture.querySelector('.title').textContent = quantity.title ?? picture.querySelector('.title').textContent;
        document.getElementsByName('Frequency').forEach(control => control.disabled = !quantity.isByFrequency);
        showOption('Case', chosen.case);
        showOption('Night', item.nights[chosen.hour]);
        showOption('Quantity', chosen.quantity);
        colourMap();
        open(openPoint);
    }

    function addSelectors() {
        const choose = name => option => {
            chosen[name] = option;
            showChoice();
        };
        const first = item.hasBest ? best : 0;
        const frequencies = [...item.hasBest ? [bestFrequency] : [], ...item.isBestOnly ? [] : item.frequencies];
        addSelector('Hour', item.hours, chosen.hour, choose('hour'));
        addSelector('Frequency', frequencies, chosen.channel - first, option => choose('channel')(option + first));
        addSelector('Quantity', quantities.map(quantity => quantity.name), chosen.quantity, choose('quantity'));
    }

    // Another case has hours and frequencies of its own. It keeps the chosen ones if it has them.
    function chooseCase(index) {
        const next = cases[index];
        const channel = next.isBestOnly ? -1 : next.frequencies.indexOf(item.frequencies[chosen.channel]);
        chosen.channel = next.hasBest ? channel : Math.max(0, channel);
        chosen.hour = Math.max(0, next.hours.indexOf(item.hours[chosen.hour]));
        chosen.case = index;
        item = next;
        [...document.getElementById('selectors').children].slice(1).forEach(selector => selector.remove());
        addSelectors();
        showChoice();
    }

    function siteAt(point) {
        if (!item.grid) {
            const spot = nearestSpot(item.spots, point, [30 * view.zoom, 30 * view.zoom]);
            return spot && { index: spot[2], name: item.names[spot[2]], point: { x: spot[0], y: spot[1] } };
        }
        const { west, south, stepEast, stepNorth } = item.grid;
        const [column, row] = gridPointAt(item.grid, point.x, point.y).map(Math.round);
        const index = gridSite(item.grid, column, row);
        return index < 0 ? null : { index, name: describePlace(west + column * stepEast, south + row * stepNorth), point };
    }

    function read(point) {
        const site = siteAt(point);
        const quantity = quantities[chosen.quantity];
        const value = site ? valueOf(chosen.quantity, site.index, chosen.hour, channelShown()) : NaN;
        if (Number.isNaN(value)) {
            return null;
        }
        let text = `${site.name}\n${formatNumber(quantity, value)}${quantity.suffix}`;
        if (quantity.isByFrequency && chosen.channel === best) {
            text += ` on ${item.frequencies[bestChannel(site.index, chosen.hour)]}`;
        }
        if (quantity.clearsUnserved && valueOf(service, site.index, chosen.hour, channelShown()) < leastServicePercent) {
            text += ', no service';
        }
        return { point: site.point, text };
    }

    function addCell(row, tag, text, attributes = {}) {
        const cell = setAttributes(row.appendChild(document.createElement(tag)), attributes);
        cell.textContent = text;
        return cell;
    }

    function addValue(row, index, value) {
        const quantity = quantities[index];
        const cell = addCell(row, 'td', formatNumber(quantity, value));
        const band = Number.isNaN(value) ? -1 : bandOf(quantity, value);
        cell.style.background = quantity.colours[band] ?? '';
        cell.style.color = quantity.isDark[band] ? '#fff' : '';
    }

    // The table of the site at a point. A quantity of the hour is a column beside the first that is by frequency.
    function open(point) {
        const site = point && siteAt(point);
        openPoint = site ? point : null;
        day.hidden = !site;
        if (!site) {
            return;
        }
        const isOfHour = !quantities[chosen.quantity].isByFrequency;
        const tabled = isOfHour ? quantities.findIndex(quantity => quantity.isByFrequency) : chosen.quantity;
        const frequencies = tabled < 0 ? [] : item.frequencies;
        const table = day.querySelector('table');
        table.replaceChildren();
        table.createCaption().textContent = `${site.name}\n${quantities[tabled]?.name ?? ''}`;
        const isInMegahertz = frequencies.length > 1 && frequencies.every(text => text.endsWith(' MHz'));
        const headings = [
            isInMegahertz ? 'MHz' : '',
            ...isOfHour ? [quantities[chosen.quantity].name] : [],
            ...frequencies.map(text => isInMegahertz ? text.replace(' MHz', '') : text),
        ];
        const head = table.createTHead().insertRow();
        headings.forEach(text => addCell(head, 'th', text, { scope: 'col' }));
        const body = table.createTBody();
        item.hours.forEach((text, hour) => {
            const row = setAttributes(body.insertRow(), hour === chosen.hour && text ? { 'aria-current': 'time' } : {});
            addCell(row, 'th', text, { scope: 'row' });
            if (isOfHour) {
                addValue(row, chosen.quantity, valueOf(chosen.quantity, site.index, hour, best));
            }
            frequencies.forEach((_, channel) => addValue(row, tabled, valueOf(tabled, site.index, hour, channel)));
        });

        // The table stands on the side away from its place.
        const isOnRight = toView(point).x > plotCentre.x + 100;
        Object.assign(day.style, isOnRight ? { left: '8px', right: 'auto' } : { left: 'auto', right: '8px' });
    }

    // The old image moves with the map until the pointer rests.
    function followView() {
        clearTimeout(repaint);
        repaint = setTimeout(colourMap, 120);
    }

    document.getElementById('close').addEventListener('click', () => {
        open(null);
        picture.focus();
    });
    document.addEventListener('keydown', event => {
        if (event.key === 'Escape') {
            open(null);
        }
    });
    addSelector('Case', data.cases, 0, chooseCase);
    addSelectors();
    showChoice();
    return { read, open, followView };
}

