/* Turns each list of steps into a walk. An item's data-lit names the groups that it lights, for one
   diagram after another with a bar between them. Lines are joined when this file is sent. */
document.querySelectorAll('.lx-steps:not(.lx-live)').forEach(root=>{
  const own=query=>[...root.querySelectorAll(':scope>'+query)],
    list=own('ol')[0],items=own('ol>li'),bar=document.createElement('div'),
    tall=root.classList.contains('lx-tall');
  own('div>img').forEach(image=>image.onload());
  bar.className='lx-bar';
  bar.innerHTML='<button>Back</button><button>Next</button><input type=range aria-label=Step>'
    +'<output></output>'+(tall?'<label><input type=checkbox> all steps</label>':'');
  list.before(bar);
  const [back,next,slider,count,all]=bar.children,last=items.length-1,go=step=>{
    slider.value=step;
    const item=items[slider.value],lit=(item.dataset.lit||'').split('|');
    items.forEach(other=>other.classList.toggle('lx-on',other==item));
    own('div>svg').forEach((svg,i)=>svg.querySelectorAll('g').forEach(group=>
      group.classList.toggle('lx-on',(lit[i]||'').split(' ').includes(group.classList[0]))));
    count.value='step '+item.value+' of '+items[last].value;
    list.scrollTop=Math.max(Math.min(list.scrollTop,item.offsetTop),
      item.offsetTop+item.offsetHeight-list.clientHeight);
  };
  slider.max=last;
  back.onclick=()=>go(slider.value-1);
  next.onclick=()=>go(+slider.value+1);
  slider.oninput=()=>go(slider.value);
  items.forEach((item,i)=>{item.value=list.start+i;item.onclick=()=>go(i)});
  if(all){all.onchange=event=>root.classList.toggle('lx-one',!event.target.checked)}
  root.classList.toggle('lx-one',tall);
  root.classList.add('lx-live');
  go(0);
});
