// The controls of every page: selectors, readings under the pointer, the keyboard, and a map's zoom.
// Points are in the picture's units as it is first drawn, unless their name says that they are on view.
const data = JSON.parse(document.getElementById('data').textContent);
const picture = document.querySelector('svg');
const tip = document.getElementById('tip');
const [plotLeft, plotTop, plotRight, plotBottom] = data.plot;
const plotCentre = { x: (plotLeft + plotRight) / 2, y: (plotTop + plotBottom) / 2 };
const isMap = data.projection !== null;
const mostZoom = 12;
const view = { zoom: 1, x: 0, y: 0 };

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const toView = point => ({ x: view.zoom * point.x + view.x, y: view.zoom * point.y + view.y });
const fromView = point => ({ x: (point.x - view.x) / view.zoom, y: (point.y - view.y) / view.zoom });
const isInPlot = ({ x, y }) => x > plotLeft - 0.5 && x < plotRight + 0.5 && y > plotTop - 0.5 && y < plotBottom + 0.5;
const pointerOnView = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());

function setAttributes(element, attributes) {
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return element;
}

function show(element, isShown) {
    element.setAttribute('display', isShown ? 'inline' : 'none');
}

// Shows the parts of the picture that belong to one option of a selector.
function showOption(selector, option) {
    picture.querySelectorAll(`[data-when=${selector}]`).forEach(part => show(part, Number(part.dataset.is) === option));
}

// Adds a selector, unless there is nothing to choose.
function addSelector(name, options, chosen, onChoice) {
    if (options.length < 2) {
        return null;
    }
    const isSlider = name === 'Hour';
    const control = document.createElement(isSlider ? 'input' : 'select');
    const setting = document.createElement('output');
    const showSetting = () => {
        if (isSlider) {
            setting.textContent = options[control.value];
            control.setAttribute('aria-valuetext', options[control.value]);
        }
    };
    if (isSlider) {
        Object.assign(control, { type: 'range', min: 0, max: options.length - 1 });
    } else {
        control.append(...options.map((text, i) => new Option(text, i)));
    }
    Object.assign(control, { name, value: chosen });
    control.addEventListener('input', () => {
        showSetting();
        hideTip();
        onChoice(Number(control.value));
    });
    showSetting();
    document.getElementById('selectors').appendChild(document.createElement('label')).append(name, control, setting);
    return control;
}

// The nearest of some spots that is within reach on view.
function nearestSpot(spots, point, [reachX, reachY]) {
    let nearest = null;
    let least = Infinity;
    for (const spot of spots) {
        const dx = view.zoom * Math.abs(spot[0] - point.x);
        const dy = view.zoom * Math.abs(spot[1] - point.y);
        if (dx <= reachX && dy <= reachY && Math.hypot(dx, dy) < least) {
            nearest = spot;
            least = Math.hypot(dx, dy);
        }
    }
    return nearest;
}

// The content of a page whose readings are all written out, as spots.
function createSpots() {
    let spots;
    function chooseCase(index) {
        spots = data.spots.filter(([, , , , inCase]) => inCase === null || inCase === index);
        showOption('Case', index);
        document.getElementById('caption').textContent = data.cases[index] ?? '';
    }
    function read(point) {
        const spot = nearestSpot(spots, point, data.reach);
        return spot && { point: { x: spot[0], y: spot[1] }, text: `${spot[2]}\n${spot[3]}` };
    }
    // The next spot in a direction. One that is off to a side counts as farther.
    function step(from, [right, down]) {
        const ahead = ([x, y]) => right * (x - from.x) + down * (y - from.y);
        const cost = spot => ahead(spot) + 3 * Math.abs(down * (spot[0] - from.x) + right * (spot[1] - from.y));
        const next = spots.filter(spot => ahead(spot) > 0.01).sort((a, b) => cost(a) - cost(b))[0];
        return next ? { x: next[0], y: next[1] } : from;
    }
    addSelector('Case', data.cases, 0, chooseCase);
    chooseCase(0);
    return { read, step };
}

// Readings.

const marker = picture.appendChild(document.createElementNS(picture.namespaceURI, 'circle'));
marker.id = 'marker';
marker.style.cssText = 'fill: #fff; stroke: #222; stroke-width: 2; pointer-events: none';
let content = null;
let cursor = null;

function hideTip() {
    tip.hidden = true;
    marker.setAttribute('r', 0);
}

function mark(point) {
    const { x, y } = toView(point);
    setAttributes(marker, { cx: x, cy: y, r: 3.5 });
}

function showTip(point) {
    const reading = content?.read(point);
    if (!reading || (isMap && !isInPlot(toView(point)))) {
        hideTip();
        return;
    }
    mark(reading.point);
    tip.textContent = reading.text;
    tip.hidden = false;
    const onScreen = DOMPoint.fromPoint(toView(point)).matrixTransform(picture.getScreenCTM());
    tip.style.left = `${clamp(onScreen.x + 14, 0, document.documentElement.clientWidth - tip.offsetWidth)}px`;
    tip.style.top = `${Math.max(0, onScreen.y - tip.offsetHeight - 10)}px`;
}

// Zoom and pan.

const pins = [...picture.querySelectorAll('.pin')].map(element => {
    const { e: x, f: y } = element.transform.baseVal[0].matrix;
    return { element, x, y };
});
const scaleText = picture.querySelector('.scale-bar text');
const scaleWords = scaleText?.textContent;

// A number on the frame slides along its edge, and goes when its line leaves the view.
function movePin(pin) {
    const at = toView(pin);
    const edge = pin.element.dataset.edge;
    if (edge) {
        Object.assign(at, edge === 'left' ? { x: pin.x } : { y: pin.y });
        show(pin.element, isInPlot(at));
    }
    pin.element.setAttribute('transform', `translate(${at.x} ${at.y})`);
}

function setView(zoom, x, y) {
    view.zoom = zoom;
    view.x = clamp(x, plotRight * (1 - zoom), plotLeft * (1 - zoom));
    view.y = clamp(y, plotBottom * (1 - zoom), plotTop * (1 - zoom));
    const transform = `translate(${view.x} ${view.y}) scale(${zoom})`;
    picture.querySelectorAll('.zoom').forEach(layer => layer.setAttribute('transform', transform));
    picture.querySelectorAll('[data-zoom]').forEach(towns => show(towns, zoom >= Number(towns.dataset.zoom)));
    picture.querySelector('#hatch')?.setAttribute('patternTransform', `rotate(45) scale(${1 / zoom})`);
    picture.classList.toggle('zoomed', zoom > 1);
    pins.forEach(movePin);
    if (scaleText) {
        scaleText.textContent = scaleWords.replace(/^[\d.]+/, km => Number((km / zoom).toPrecision(3)));
    }
    hideTip();
    content?.followView?.();
}

// Zooms so that a point stays where it is on view.
function zoomBy(factor, fixedOnView = plotCentre) {
    const point = fromView(fixedOnView);
    const zoom = clamp(view.zoom * factor, 1, mostZoom);
    setView(zoom, fixedOnView.x - zoom * point.x, fixedOnView.y - zoom * point.y);
}

function listenToZoom() {
    document.getElementById('zoom').hidden = false;
    document.getElementById('zoom-in').addEventListener('click', () => zoomBy(2));
    document.getElementById('zoom-out').addEventListener('click', () => zoomBy(0.5));
    document.getElementById('zoom-reset').addEventListener('click', () => zoomBy(0));
    picture.addEventListener('wheel', event => {
        const at = pointerOnView(event);
        if (isInPlot(at) && (event.deltaY < 0 || view.zoom > 1)) {
            event.preventDefault();
            zoomBy(2 ** clamp(-event.deltaY / (event.deltaMode ? 6 : 200), -1, 1), at);
        }
    }, { passive: false });
}

// The pointer. A press that moves is a drag, and one that does not is a click.

function listenToPointer() {
    let press = null;
    picture.addEventListener('pointerdown', event => {
        press = { at: pointerOnView(event), x: view.x, y: view.y, isDrag: false };
        showTip(fromView(press.at));
    });
    picture.addEventListener('pointermove', event => {
        const at = pointerOnView(event);
        if (press && event.buttons === 1 && view.zoom > 1) {
            press.isDrag ||= Math.hypot(at.x - press.at.x, at.y - press.at.y) > 4;
            setView(view.zoom, press.x + at.x - press.at.x, press.y + at.y - press.at.y);
        } else {
            showTip(fromView(at));
        }
    });
    picture.addEventListener('click', event => {
        const at = pointerOnView(event);
        if (!press?.isDrag && isInPlot(at)) {
            cursor = fromView(at);
            content?.open?.(cursor);
        }
        press = null;
    });
    picture.addEventListener('pointerleave', event => {
        if (event.pointerType !== 'touch') {
            hideTip();
        }
    });
}

// The keyboard. The arrows move a cursor, and the map pans to keep it in view.

const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const zoomKeys = { '+': 2, '=': 2, '-': 0.5, '0': 0 };

function moveCursor([right, down], isFast) {
    if (!isMap) {
        cursor = content.step(cursor, [right, down]);
        return;
    }
    const stride = (isFast ? 60 : 10) / view.zoom;
    cursor = { x: clamp(cursor.x + right * stride, plotLeft, plotRight), y: clamp(cursor.y + down * stride, plotTop, plotBottom) };
    const at = toView(cursor);
    const overX = at.x - clamp(at.x, plotLeft + 40, plotRight - 40);
    const overY = at.y - clamp(at.y, plotTop + 40, plotBottom - 40);
    if (view.zoom > 1 && (overX !== 0 || overY !== 0)) {
        setView(view.zoom, view.x - overX, view.y - overY);
    }
}

function onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) {
        return;
    }
    if (!cursor || !isInPlot(toView(cursor))) {
        cursor = fromView(plotCentre);
    }
    if (event.key in arrows) {
        moveCursor(arrows[event.key], event.shiftKey);
    } else if (isMap && event.key in zoomKeys) {
        zoomBy(zoomKeys[event.key], toView(cursor));
    } else if (event.key === 'Enter' || event.key === ' ') {
        content.open?.(cursor);
    } else {
        return;
    }
    event.preventDefault();
    showTip(cursor);
    if (isMap) {
        mark(cursor);
    }
}

async function start() {
    // The browser would show the picture's title as a second tooltip.
    picture.querySelector('title').remove();
    setAttributes(picture, { 'aria-label': document.title, 'aria-describedby': 'help', role: 'application', tabindex: 0 });
    content = data.values ? await createValueMap(data.values) : createSpots();
    listenToPointer();
    picture.addEventListener('keydown', onKey);
    if (isMap) {
        listenToZoom();
    }
    document.getElementById('help').textContent = [
        'Point at the picture for its values, or Tab to it and use the arrow keys.',
        isMap ? 'Zoom with the wheel, or + and \u2212; drag to pan; 0 shows the whole map.' : '',
        content.open ? 'Click or press Enter for the table of a place; Esc closes it.' : '',
    ].join(' ');
    document.body.dataset.ready = 'true';
}

start();
