>lurk moar
>implying d isn't >dict
>mfw d
>put d "tea" 1  >put d 2 (>items 3)  >put d true forever alone  >put d "tea" 4
>mfw d
>mfw >remove d "tea"
>put d "tea" 5
>mfw >keys d
>mfw >items (>length d) (>d 2) (>has d true) (>getor d true 0) (>getor d false 0) (>type d)
>put d "self" d
>mfw d
>mfw >items (d is d) (>identical d d) (>sortby (>items "tea" 2) >function{k} >type >d k)
