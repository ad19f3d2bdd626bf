import { inscribe } from '../script.ts';
import { voiceOf } from '../speaker.ts';
export function describeRealm(land, theme, random) {
  const v = voiceOf(theme, random);
  return {title:'The Realm of '+v.word(), caption:'c', alt:'a', travelogue:'t', inscription: inscribe('the road is long', random),
  places: land.places.map(p=>({...p,name:p.name??'The '+v.word()+' Stones',note:'x',text:'y'})), regions: land.regions.map(r=>({...r,name:v.word(8)+' '+r.type}))};
}
