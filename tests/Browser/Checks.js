// Runs in a page that holds each picture in a frame of its own, and leaves one line for each check in #report.
'use strict';
const report = [];

async function check(name, test) {
    try {
        await test();
        report.push(`pass ${name}`);
    } catch (error) {
        report.push(`FAIL ${name}: ${error.message}`);
    }
}

function expect(actual, expected) {
    if (JSON.stringify(actual) !== JSON.stringify(expected)) {
        throw new Error(`expected ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`);
    }
}

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
const pageOf = name => document.getElementById(name).contentDocument;
const dataOf = page => JSON.parse(page.getElementById('data').textContent);
const shown = (page, selector) => [...page.querySelectorAll(selector)].filter(element => !element.closest('[display=none]'));
const textOf = (page, selector) => shown(page, selector).map(element => element.textContent);
const tipOf = page => page.getElementById('tip').checkVisibility() ? page.getElementById('tip').textContent : null;

// A place in the picture, from shares of the plot's width and height.
function inPlot(page, across, down) {
    const [left, top, right, bottom] = dataOf(page).plot;
    return [left + across * (right - left), top + down * (bottom - top)];
}

const onWorld = (page, north, east) => inPlot(page, (east + 180) / 360, (90 - north) / 180);

function point(page, type, [x, y], more = {}) {
    const picture = page.querySelector('svg');
    const at = new DOMPoint(x, y).matrixTransform(picture.getScreenCTM());
    const Kind = type === 'wheel' ? WheelEvent : PointerEvent;
    picture.dispatchEvent(new Kind(type, { clientX: at.x, clientY: at.y, cancelable: true, ...more }));
}

function hover(page, at) {
    point(page, 'pointermove', at);
    return tipOf(page);
}

function press(page, ...keys) {
    keys.forEach(key => page.querySelector('svg').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })));
}

function select(page, name, value) {
    const control = page.getElementsByName(name)[0];
    control.value = control.options ? [...control.options].findIndex(option => option.text === value) : value;
    control.dispatchEvent(new Event('input'));
}

function overlappingTexts(page) {
    const texts = shown(page, 'text').map(text => [text.textContent, text.getBoundingClientRect()]).filter(([, box]) => box.width > 0);
    const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    return texts.flatMap(([a, boxA], i) => texts.slice(0, i).filter(([, boxB]) => overlap(boxA, boxB)).map(([b]) => `${a} / ${b}`));
}

// The colour that the page has painted at each of some places in the picture, or null where it is clear.
async function paintedColours(page, places) {
    const painted = shown(page, '.cells image')[0];
    const image = await createImageBitmap(await (await fetch(painted.getAttribute('href'))).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    const [left, top, width, height] = ['x', 'y', 'width', 'height'].map(name => Number(painted.getAttribute(name)));
    return places.map(([x, y]) => {
        const [red, green, blue, alpha] = context.getImageData((x - left) / width * image.width, (y - top) / height * image.height, 1, 1).data;
        return alpha ? '#' + [red, green, blue].map(level => level.toString(16).padStart(2, '0')).join('') : null;
    });
}

// The page paints its first view by a script of its own. The areas that came with the page must have the same colours.
async function checkPainting(name) {
    const page = pageOf(name);
    const source = new DOMParser().parseFromString(document.getElementById(name).srcdoc, 'text/html');
    const areas = [...source.querySelector('.cells').children].map(path => [new Path2D(path.getAttribute('d')), path.getAttribute('fill')]);
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    const places = Array.from({ length: 900 }, (_, i) => inPlot(page, 0.21 + 0.0203 * (i % 30), 0.21 + 0.0203 * Math.floor(i / 30)));
    const colourAt = (x, y) => areas.find(([path]) => context.isPointInPath(path, x, y))?.[1] ?? null;

    // On an edge, half a pixel decides.
    const isOffEdges = ([x, y]) => [[-1, -1], [-1, 1], [1, -1], [1, 1]].every(([dx, dy]) => colourAt(x + dx, y + dy) === colourAt(x, y));
    const inside = places.filter(isOffEdges);
    const drawn = inside.map(([x, y]) => colourAt(x, y));
    const painted = await paintedColours(page, inside);
    expect([new Set(drawn).size > 1, inside.length > 700], [true, true]);
    expect(Math.max(4, drawn.filter((colour, i) => colour !== painted[i]).length), 4);
}

async function checkLayout(name) {
    const page = pageOf(name);
    const { spots, values } = dataOf(page);
    await check(`${name} has all its text in view`, () => {
        const bounds = page.querySelector('svg').getBoundingClientRect();
        const isCut = box => box.width > 0 && (box.left < bounds.left || box.right > bounds.right || box.top < bounds.top || box.bottom > bounds.bottom);
        expect(shown(page, 'text').length > 10, true);
        expect(shown(page, 'text').filter(text => isCut(text.getBoundingClientRect())).map(text => text.textContent), []);
    });
    await check(`${name} has no text over other text`, () => expect(overlappingTexts(page), []));
    await check(`${name} shows a value under the pointer, and none beside the plot`, () => {
        const at = values ? values.cases[0].spots[0] ?? inPlot(page, 0.52, 0.52) : spots.findLast(spot => !spot[4]);
        expect(/\n.*\d/.test(hover(page, at)), true);
        expect(hover(page, [999, 1]), null);
    });
    await check(`${name} loads nothing else`, () => expect(page.defaultView.performance.getEntriesByType('resource').length, 0));
    await check(`${name} opens as an SVG image`, () => expect(document.getElementById(`${name}-svg`).naturalWidth, 1000));
    if (values?.cases[0].grid) {
        await check(`${name} is painted as its file is drawn`, () => checkPainting(name));
    }
}

async function checkWorld() {
    const page = pageOf('world');
    const cairo = onWorld(page, 32, 32);
    const rows = () => [...page.querySelectorAll('#day tr')].map(row => [...row.cells].map(cell => cell.textContent));
    const station = () => shown(page, '.station .pin')[0].transform.baseVal[0].matrix;

    await check('the selectors change the map and its values', async () => {
        const sun = () => shown(page, '.sun .pin')[0].transform.baseVal[0].matrix.e;
        const morningSun = sun();
        expect(textOf(page, '#caption'), ['06 UTC, best frequency']);
        select(page, 'Frequency', '14.2 MHz');
        expect(hover(page, cairo), `30°N 30°E\n${expected.usable[1]} %`);
        select(page, 'Hour', 1);
        expect(textOf(page, '#caption'), ['18 UTC, 14.2 MHz']);
        expect(hover(page, cairo), `30°N 30°E\n${expected.usable[3]} %`);
        expect(Math.round((morningSun - sun()) / 10), 36);
        select(page, 'Quantity', 'Median S/N, dB');
        expect(hover(page, cairo), `30°N 30°E\n${expected.snr} dB`);
        expect([textOf(page, '.title'), textOf(page, '.legend text')[0]], [['Transmit coverage: median S/N'], 'Median S/N, dB']);
        select(page, 'Quantity', 'Usable days, %');
        const { edges, colours } = dataOf(page).values.quantities[0];
        expect(await paintedColours(page, [cairo]), [colours[edges.filter(edge => expected.usable[3] >= edge).length]]);
    });
    await check('a click gives the table of that place, and Escape closes it', () => {
        point(page, 'click', cairo);
        const [a, b, c, d] = expected.usable.map(String);
        expect(rows(), [['MHz', '7.1', '14.2'], ['06 UTC', a, b], ['18 UTC', c, d]]);
        expect(page.getElementById('day').checkVisibility(), true);
        press(page, 'Escape');
        expect(page.getElementById('day').checkVisibility(), false);
    });
    await check('the wheel zooms about the pointer, and a drag pans', () => {
        const towns = shown(page, '.towns text').length;
        const before = station().e;
        point(page, 'wheel', cairo, { deltaY: -200 });
        expect(Math.round((station().e - cairo[0]) / (before - cairo[0])), 2);
        expect(hover(page, cairo).split('\n')[0], '30°N 30°E');
        expect(shown(page, '.towns text').length > towns, true);
        const zoomed = station().e;
        point(page, 'pointerdown', cairo);
        point(page, 'pointermove', [cairo[0] + 120, cairo[1]], { buttons: 1 });
        point(page, 'click', [cairo[0] + 120, cairo[1]]);
        expect(Math.round((station().e - zoomed) / 10), 12);
        expect([hover(page, cairo).split('\n')[0], page.getElementById('day').checkVisibility()], ['30°N 0°E', false]);
        page.getElementById('zoom-reset').click();
        expect(station().e, before);
    });
    await check('the keyboard moves, zooms and opens the table', () => {
        point(page, 'click', onWorld(page, 0, 0));
        press(page, 'Escape', ...Array(6).fill('ArrowRight'), ...Array(6).fill('ArrowUp'));
        expect(tipOf(page), `30°N 30°E\n${expected.usable[3]} %`);
        press(page, '+', '+', 'Enter');
        expect(page.querySelector('.zoom').transform.baseVal[1].matrix.a, 4);
        expect([page.querySelector('#day caption').textContent, rows().length], ['30°N 30°E\nUsable days, %', 3]);
        press(page, '0');
        expect([page.querySelector('.zoom').transform.baseVal[1].matrix.a, page.querySelector('svg').tabIndex], [1, 0]);
    });
}

async function checkOthers() {
    await check('a cell of the day shows its own value, by pointer and by keyboard', () => {
        const page = pageOf('reliability');
        expect(hover(page, inPlot(page, 14.8 / 24, 3.2 / 7)), `14 UTC, 14.2 MHz\n${expected.day} %`);
        press(page, 'ArrowRight', 'ArrowRight', 'ArrowRight');
        expect(tipOf(page), `14 UTC, 14.2 MHz\n${expected.day} %`);
    });
    await check('the case selector changes the profile', () => {
        const page = pageOf('modes');
        const heights = () => String(shown(page, '.curve circle').map(dot => dot.getAttribute('cy')));
        const first = heights();
        select(page, 'Case', '22 UTC');
        expect([textOf(page, '#caption'), heights() === first], [['22 UTC'], false]);
    });
    await check('a net is coloured again for another frequency', () => {
        const page = pageOf('net');
        const colours = () => String(shown(page, '.marks > *').map(mark => mark.getAttribute('color')));
        select(page, 'Frequency', '7.1 MHz');
        const first = colours();
        select(page, 'Frequency', '10.1 MHz');
        expect(colours() === first, false);
    });
    await check('the scale bar follows the zoom, and the towns that appear do not collide', () => {
        const page = pageOf('contours');
        const km = () => parseFloat(textOf(page, '.scale-bar text')[0]);
        const before = km();
        page.getElementById('zoom-in').click();
        expect(km(), before / 2);
        page.querySelectorAll('.legend, .foot, .scale-bar, [data-edge], svg > text, svg > g > text').forEach(part => part.remove());
        expect(overlappingTexts(page), []);
    });
    await check('markup in a title or a name stays text', () => {
        const page = pageOf('markup');
        expect([page.title, page.querySelectorAll('b').length], [expected.markup, 0]);
        expect(hover(page, inPlot(page, 0.5, 0.96)).split('\n')[0], expected.markup);
        const map = pageOf('markup-map');
        point(map, 'click', dataOf(map).values.cases[0].spots[0]);
        expect(map.querySelector('#day caption').textContent.split('\n')[0], `${expected.markup} to B`);
        expect(map.querySelectorAll('b').length, 0);
    });
}

// The browser prints the page once it has loaded, and a frame whose document is still open holds that back.
const gate = document.body.appendChild(document.createElement('iframe')).contentDocument;
gate.open();

(async () => {
    await check('every page starts', async () => {
        const waiting = () => expected.names.filter(name => !pageOf(name).body?.dataset.ready || !document.getElementById(`${name}-svg`).complete);
        for (let tries = 0; tries < 1200 && waiting().length > 0; tries++) {
            await pause(100);
        }
        expect(waiting(), []);
    });
    for (const name of expected.names) {
        await check(`${name} can be checked`, () => checkLayout(name));
    }
    await check('the world can be checked', checkWorld);
    await checkOthers();
    document.getElementById('report').textContent = report.join('\n');
    gate.close();
})();
